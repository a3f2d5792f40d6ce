package org.questwright.ui.diagram.room;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.questwright.edit.PixelRect;
import org.questwright.media.Bitmap;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.RoomObject;
import org.questwright.ui.diagram.scene.SceneItem;
import org.questwright.ui.diagram.scene.SceneViewer;
import org.questwright.ui.editor.Editors;
import org.questwright.ui.property.SpritePicker;

/**
 * An object or a character in the room editor. An object's position is its bottom left, and a
 * character's the middle of its feet.
 */
record SpriteItem(RoomScene scene, EObject thing) implements SceneItem {
  private static final int GHOSTLY = 110;

  int baseline() {
    return thing instanceof RoomObject object && object.getBaseline() > 0
        ? object.getBaseline()
        : get("y");
  }

  @Override
  public PixelRect box() {
    Bitmap picture = scene.spriteImage(thing).picture();
    return new PixelRect(
        get("x") - (thing instanceof GameCharacter ? picture.width() / 2 : 0),
        get("y") - picture.height(),
        picture.width(),
        picture.height());
  }

  @Override
  public void place(PixelRect box) {
    PixelRect old = box();
    thing.eSet(feature("x"), get("x") + box.x() - old.x());
    thing.eSet(feature("y"), get("y") + box.y() - old.y());
  }

  @Override
  public void paint(Graphics graphics, Rectangle bounds) {
    if (thing instanceof RoomObject object && !object.isVisible()) {
      graphics.setAlpha(GHOSTLY);
    }
    SceneViewer.draw(graphics, scene.spriteImage(thing).image(), bounds);
  }

  @Override
  public boolean isMovable() {
    return !scene.states.isLocked(thing);
  }

  /**
   * A large sprite is mostly air, through which the mouse reaches what is behind. A selected one is
   * solid.
   */
  @Override
  public boolean isHitAt(int x, int y, Dimension size) {
    Bitmap picture = scene.spriteImage(thing).picture();
    return isMovable()
        && (scene.selection().contains(thing)
            || Math.max(size.width, size.height) < 48
            || picture.get(x * picture.width() / size.width, y * picture.height() / size.height)
                    >>> 24
                != 0);
  }

  @Override
  public void open() {
    if (thing instanceof RoomObject object) {
      SpritePicker.one(scene.game, "Image", object.getImage())
          .ifPresent(sprite -> scene.game.edit("Set Image", () -> object.setImage(sprite)));
    } else {
      Editors.show(scene.game, thing);
    }
  }

  private int get(String name) {
    return (Integer) thing.eGet(feature(name));
  }

  private EStructuralFeature feature(String name) {
    return thing.eClass().getEStructuralFeature(name);
  }
}
