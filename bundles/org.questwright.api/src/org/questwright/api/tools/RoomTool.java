package org.questwright.api.tools;

import java.util.List;

/**
 * Paints on a room's mask. It is called on the UI thread at each move of the mouse, and all that it
 * paints in one gesture is one edit, which can be undone.
 */
public interface RoomTool {
  /** A pixel of a room's mask. It may lie outside the mask. */
  record Point(int x, int y) {}

  /**
   * The mask, on which the selected area is painted. Locked areas and pixels outside stay as they
   * are. Plug-ins do not implement this.
   */
  interface Surface {
    int width();

    int height();

    /** Returns the number of the area at a pixel, or 0 for none. */
    int area(int x, int y);

    /** Returns the colour of the background under a pixel, as ARGB. */
    int background(int x, int y);

    /** Paints a line with the author's brush. */
    void line(Point from, Point to);

    /** Fills a rectangle, with both of these corners. */
    void rectangle(Point corner, Point opposite);

    void polygon(List<Point> corners);

    /** Fills the pixels that have a point's area and are joined to it. */
    void fill(Point start);
  }

  /** Paints for the points that the tool's gesture gives. */
  void paint(List<Point> points, Surface surface);
}
