package org.questwright.edit.room;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.tools.RoomTool;
import org.questwright.edit.PixelRect;
import org.questwright.media.Bitmap;
import org.questwright.media.Mask;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.Extension;
import org.questwright.pathfinding.Point;

/**
 * Gives a room tool the plug-in API's view of a mask, and paints what it asks for into a {@link
 * Stroke}.
 */
public final class ToolSurface implements RoomTool.Surface {
  /** Gives the background when a tool first asks for it. */
  public interface Background {
    Bitmap get() throws InputException;
  }

  private final Stroke stroke;
  private final Mask mask;
  private final int brushWidth;
  private final Background source;
  private @Nullable Bitmap background;
  private PixelRect changed = PixelRect.EMPTY;

  public ToolSurface(Stroke stroke, Mask mask, int brushWidth, Background source) {
    this.stroke = stroke;
    this.mask = mask;
    this.brushWidth = brushWidth;
    this.source = source;
  }

  /** Has a tool paint, and returns the box of the pixels that it changed. */
  public PixelRect paint(Extension<RoomTool> tool, List<Point> points) throws InputException {
    changed = PixelRect.EMPTY;
    return tool.use(
        tool.name(),
        painter -> {
          painter.paint(
              points.stream().map(point -> new RoomTool.Point(point.x(), point.y())).toList(),
              this);
          return changed;
        });
  }

  @Override
  public int width() {
    return mask.width();
  }

  @Override
  public int height() {
    return mask.height();
  }

  @Override
  public int area(int x, int y) {
    return mask.get(x, y);
  }

  @Override
  public int background(int x, int y) {
    Bitmap picture = background;
    if (picture == null) {
      try {
        picture = source.get();
      } catch (InputException unreadable) {
        // The editor and Problems have said so.
        picture = new Bitmap(1, 1);
      }
      background = picture;
    }
    return picture.get(x * picture.width() / width(), y * picture.height() / height());
  }

  @Override
  public void line(RoomTool.Point from, RoomTool.Point to) {
    changed = changed.union(stroke.line(own(from), own(to), brushWidth));
  }

  @Override
  public void rectangle(RoomTool.Point corner, RoomTool.Point opposite) {
    changed = changed.union(stroke.rectangle(own(corner), own(opposite)));
  }

  @Override
  public void polygon(List<RoomTool.Point> corners) {
    changed = changed.union(stroke.polygon(corners.stream().map(ToolSurface::own).toList()));
  }

  @Override
  public void fill(RoomTool.Point start) {
    changed = changed.union(stroke.fill(own(start)));
  }

  private static Point own(RoomTool.Point point) {
    return new Point(point.x(), point.y());
  }
}
