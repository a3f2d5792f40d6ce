package org.questwright.ui.diagram.room;

import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.questwright.edit.PixelRect;
import org.questwright.edit.things.Titles;
import org.questwright.model.game.Hotspot;
import org.questwright.ui.SwtImages;
import org.questwright.ui.diagram.scene.SceneItem;

/** The marker in the room editor for where the player goes before using a hotspot. */
record WalkToPoint(RoomScene scene, Hotspot thing) implements SceneItem {
  private static final int REACH = 6;

  @Override
  public String title() {
    return "Walk-to point of " + Titles.of(thing);
  }

  @Override
  public PixelRect box() {
    return new PixelRect(thing.getWalkToX(), thing.getWalkToY(), 1, 1);
  }

  /** A point on the left rim would count as none. */
  @Override
  public void place(PixelRect box) {
    thing.setWalkToX(Math.max(1, box.x()));
    thing.setWalkToY(box.y());
  }

  @Override
  public Dimension hitMargin() {
    return new Dimension(REACH, REACH);
  }

  @Override
  public boolean isMovable() {
    return !scene.states.isLocked(thing);
  }

  @Override
  public void paint(Graphics graphics, Rectangle bounds) {
    Rectangle dot = new Rectangle(bounds.getCenter(), new Dimension()).expand(REACH - 1, REACH - 1);
    graphics.setAntialias(SWT.ON);
    graphics.setBackgroundColor(SwtImages.color(MaskOverlay.color(thing.getNumber())));
    graphics.fillOval(dot);
    graphics.setForegroundColor(ColorConstants.white);
    graphics.drawOval(dot);
  }
}
