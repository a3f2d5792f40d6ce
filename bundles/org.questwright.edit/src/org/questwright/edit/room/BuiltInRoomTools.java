package org.questwright.edit.room;

import java.util.List;
import org.questwright.api.tools.RoomTool;

/** The built-in tools that paint on a room's masks. */
public final class BuiltInRoomTools {
  private BuiltInRoomTools() {}

  /** The brush, the line and the eraser, which differ in their gestures. */
  public static final class Line implements RoomTool {
    @Override
    public void paint(List<RoomTool.Point> points, Surface surface) {
      surface.line(points.get(0), points.get(1));
    }
  }

  /** Fills a rectangle. */
  public static final class Rectangle implements RoomTool {
    @Override
    public void paint(List<RoomTool.Point> points, Surface surface) {
      surface.rectangle(points.get(0), points.get(1));
    }
  }

  /** Fills a polygon. */
  public static final class Polygon implements RoomTool {
    @Override
    public void paint(List<RoomTool.Point> points, Surface surface) {
      surface.polygon(points);
    }
  }

  /** Flood-fills the pixels that are joined to the clicked one. */
  public static final class Fill implements RoomTool {
    @Override
    public void paint(List<RoomTool.Point> points, Surface surface) {
      surface.fill(points.get(0));
    }
  }
}
