package org.questwright.ui.diagram.room;

import java.util.List;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.questwright.edit.PixelRect;
import org.questwright.edit.things.Titles;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.game.Room;
import org.questwright.model.game.RoomObject;
import org.questwright.model.game.WalkBehind;
import org.questwright.ui.SwtImages;
import org.questwright.ui.diagram.scene.SceneItem;

/**
 * A line in the room editor whose position is a property: one of the room's edges, or a baseline.
 */
record GuideLine(RoomScene scene, EObject thing, EAttribute feature) implements SceneItem {
  static final List<EAttribute> EDGES =
      List.of(
          Literals.ROOM__LEFT_EDGE,
          Literals.ROOM__RIGHT_EDGE,
          Literals.ROOM__TOP_EDGE,
          Literals.ROOM__BOTTOM_EDGE);

  private static final int REACH = 3;

  /**
   * How far an object's baseline sticks out on both sides, so that it can be caught beside the
   * object.
   */
  private static final int OVERHANG = 20;

  private static final int EDGE_COLOR = 0xFFA94D;

  @Override
  public String title() {
    return Titles.words(feature.getName())
        + (thing instanceof Room ? "" : " of " + Titles.of(thing));
  }

  @Override
  public PixelRect box() {
    PixelRect room = scene.extent();
    int value = (Integer) thing.eGet(feature);
    if (thing instanceof RoomObject) {
      SpriteItem object = new SpriteItem(scene, thing);
      return new PixelRect(object.box().x(), object.baseline(), object.box().width(), 1);
    }
    // One that lies outside the room shows on its rim, from where it can be fetched.
    return isUpright()
        ? new PixelRect(Math.max(0, Math.min(room.width() - 1, value)), 0, 1, room.height())
        : new PixelRect(0, Math.max(0, Math.min(room.height() - 1, value)), room.width(), 1);
  }

  @Override
  public void place(PixelRect box) {
    PixelRect old = box();
    if (isUpright() ? box.x() != old.x() : box.y() != old.y()) {
      thing.eSet(feature, isUpright() ? box.x() : box.y());
    }
  }

  @Override
  public Dimension hitMargin() {
    return new Dimension(thing instanceof RoomObject ? OVERHANG : REACH, REACH);
  }

  @Override
  public boolean isMovable() {
    return !scene.states.isLocked(thing instanceof Room ? RoomLayer.EDGES : thing);
  }

  @Override
  public void paint(Graphics graphics, Rectangle bounds) {
    Point from = isUpright() ? bounds.getTop() : bounds.getLeft();
    Point to = isUpright() ? bounds.getBottom() : bounds.getRight();
    graphics.setForegroundColor(ColorConstants.black);
    graphics.drawLine(from, to);
    graphics.setLineStyle(SWT.LINE_DASH);
    graphics.setForegroundColor(
        SwtImages.color(
            thing instanceof WalkBehind area
                ? MaskOverlay.color(area.getNumber())
                : thing instanceof Room ? EDGE_COLOR : 0xFFFFFF));
    graphics.drawLine(from, to);
  }

  @Override
  public boolean isHitAt(int x, int y, Dimension size) {
    return isMovable();
  }

  private boolean isUpright() {
    return feature == Literals.ROOM__LEFT_EDGE || feature == Literals.ROOM__RIGHT_EDGE;
  }
}
