package org.questwright.ui.widget;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.questwright.model.project.ProjectLayout;
import org.questwright.ui.SwtImages;
import org.questwright.ui.session.OpenGame;

/** Paints a sprite with a caption, as a tile of a grid. */
public final class SpriteTile {
  private static final int SIDE = 72;
  private static final int CAPTION = 20;

  private SpriteTile() {}

  public static Point size() {
    return new Point(SIDE, SIDE + CAPTION);
  }

  public static void paint(
      GC gc, Rectangle bounds, OpenGame game, int sprite, boolean flipped, String caption) {
    gc.setBackground(SwtImages.color(PictureCanvas.BACKDROP));
    gc.fillRectangle(bounds.x, bounds.y, SIDE, SIDE);
    game.thumbnails()
        .of(ProjectLayout.sprite(sprite), SIDE - 4)
        .ifPresent(
            image -> {
              Transform mirror =
                  new Transform(
                      gc.getDevice(),
                      flipped ? -1 : 1,
                      0,
                      0,
                      1,
                      flipped ? 2 * bounds.x + SIDE : 0,
                      0);
              gc.setTransform(mirror);
              gc.drawImage(image, bounds.x + 2, bounds.y + 2);
              gc.setTransform(null);
              mirror.dispose();
            });
    caption(gc, bounds, caption);
  }

  public static void caption(GC gc, Rectangle bounds, String caption) {
    Point extent = gc.stringExtent(caption);
    gc.drawString(
        caption,
        bounds.x + (SIDE - extent.x) / 2,
        bounds.y + SIDE + (CAPTION - extent.y) / 2,
        true);
  }
}
