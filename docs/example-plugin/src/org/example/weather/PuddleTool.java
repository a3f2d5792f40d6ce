package org.example.weather;

import java.util.List;
import org.questwright.api.tools.RoomTool;

/** Paints an oval, such as a region in which steps splash. */
public final class PuddleTool implements RoomTool {
  @Override
  public void paint(List<Point> points, Surface surface) {
    Point middle = points.get(0);
    int across = Math.abs(points.get(1).x() - middle.x());
    int down = Math.max(1, Math.abs(points.get(1).y() - middle.y()));
    for (int y = -down; y <= down; y++) {
      int half = (int) Math.round(across * Math.sqrt(1 - (double) y * y / (down * down)));
      surface.rectangle(
          new Point(middle.x() - half, middle.y() + y),
          new Point(middle.x() + half, middle.y() + y));
    }
  }
}
