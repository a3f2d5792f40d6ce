package org.questwright.ui.diagram.scene;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.questwright.edit.PixelRect;
import org.questwright.edit.things.Titles;

/**
 * Something in a room or GUI editor that can be selected and dragged. Items that stand for the same
 * thing are equal. Bounds are in the game's pixels.
 */
public interface SceneItem {
  EObject thing();

  PixelRect box();

  /** Changes the model so that the item has another box, within an edit. */
  void place(PixelRect box);

  /** Paints the item in the screen's pixels. */
  void paint(Graphics graphics, Rectangle bounds);

  /**
   * Returns how many of the screen's pixels a line or point reaches out on each side, to be seen
   * and caught.
   */
  default Dimension hitMargin() {
    return new Dimension();
  }

  default boolean isResizable() {
    return false;
  }

  default boolean isMovable() {
    return true;
  }

  /** Tells whether the mouse takes hold of it at a point of its figure. */
  default boolean isHitAt(int x, int y, Dimension size) {
    return true;
  }

  default String title() {
    return Titles.of(thing());
  }

  /** Does what a double click means. */
  default void open() {}
}
