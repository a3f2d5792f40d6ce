package org.questwright.ui.playtest;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.questwright.model.game.Room;
import org.questwright.model.project.ProjectLayout;
import org.questwright.playtest.explore.ExplorationReport;
import org.questwright.ui.Alerts;
import org.questwright.ui.SwtImages;
import org.questwright.ui.editor.Editors;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.Ellipsis;

/**
 * Draws the rooms in rows by their distance from the start, with an arrow for each way between
 * them.
 */
final class RoomMap extends ScrolledComposite {
  private static final int WIDTH = 132;
  private static final int PICTURE = 96;
  private static final int HEIGHT = 108;
  private static final int GAP = 44;
  private static final int ACCENT = 0x3F7FD0;

  private final Canvas canvas = new Canvas(this, SWT.DOUBLE_BUFFERED);
  private final Map<Room, Rectangle> boxes = new LinkedHashMap<>();
  private Optional<OpenGame> game = Optional.empty();
  private Optional<ExplorationReport> report = Optional.empty();

  RoomMap(Composite parent) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    setContent(canvas);
    setExpandHorizontal(true);
    setExpandVertical(true);
    canvas.addPaintListener(event -> report.ifPresent(shown -> paint(event.gc, shown)));
    canvas.addListener(
        SWT.MouseDoubleClick,
        event -> roomAt(event).ifPresent(room -> game.ifPresent(open -> Editors.show(open, room))));
    canvas.addListener(
        SWT.MouseHover,
        event -> canvas.setToolTipText(roomAt(event).map(this::exitsOf).orElse("")));
  }

  void show(OpenGame of, ExplorationReport found) {
    if (!game.equals(Optional.of(of))) {
      of.thumbnails().listen(canvas, canvas::redraw);
    }
    game = Optional.of(of);
    report = Optional.of(found);
    Map<Integer, Integer> depths = new LinkedHashMap<>();
    depths.put(
        found.passages().isEmpty()
            ? found.rooms().stream().findFirst().orElse(-1)
            : found.passages().get(0).from(),
        0);
    // A passage is found only after one into its own room.
    found
        .passages()
        .forEach(way -> depths.putIfAbsent(way.to(), depths.getOrDefault(way.from(), 0) + 1));
    int beyond = Collections.max(depths.values()) + 1;
    Map<Integer, Integer> filled = new HashMap<>();
    boxes.clear();
    int unreached = 0;
    for (Room room : of.model().getRooms()) {
      int row =
          depths.containsKey(room.getNumber())
              ? depths.getOrDefault(room.getNumber(), 0)
              : beyond + unreached++ / 3;
      boxes.put(
          room,
          new Rectangle(
              GAP / 2 + (filled.merge(row, 1, Integer::sum) - 1) * (WIDTH + GAP / 2),
              GAP / 2 + row * (HEIGHT + GAP),
              WIDTH,
              HEIGHT));
    }
    Rectangle all = boxes.values().stream().reduce(new Rectangle(0, 0, 1, 1), Rectangle::union);
    setMinSize(all.width + GAP, all.height + GAP);
    canvas.redraw();
  }

  private void paint(GC gc, ExplorationReport shown) {
    gc.setAntialias(SWT.ON);
    gc.setLineWidth(2);
    gc.setForeground(SwtImages.color(ACCENT));
    gc.setBackground(SwtImages.color(ACCENT));
    for (ExplorationReport.Passage way : shown.passages()) {
      boxOf(way.from()).ifPresent(from -> boxOf(way.to()).ifPresent(to -> arrow(gc, from, to)));
    }
    gc.setLineWidth(1);
    boxes.forEach(
        (room, box) -> {
          boolean reached = shown.rooms().contains(room.getNumber());
          gc.setBackground(SwtImages.between(canvas.getBackground(), canvas.getForeground(), 8));
          gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
          gc.setAlpha(reached ? 255 : 90);
          game.flatMap(open -> open.thumbnails().of(ProjectLayout.background(room, 0), PICTURE))
              .ifPresent(
                  image ->
                      gc.drawImage(
                          image, box.x + (WIDTH - PICTURE) / 2, box.y + HEIGHT - PICTURE + 4));
          gc.setForeground(canvas.getForeground());
          gc.drawString(
              Ellipsis.fit(
                  room.getNumber() + " " + room.getDescription(),
                  WIDTH - 10,
                  text -> gc.stringExtent(text).x),
              box.x + 5,
              box.y + 3,
              true);
          gc.setAlpha(255);
          gc.setForeground(
              reached
                  ? SwtImages.color(ACCENT)
                  : SwtImages.between(canvas.getBackground(), canvas.getForeground(), 30));
          gc.drawRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
        });
  }

  /** The two arrows between a pair of rooms keep to their right, and so apart. */
  private static void arrow(GC gc, Rectangle from, Rectangle to) {
    double length = Math.hypot(to.x - from.x, to.y - from.y);
    double dx = (to.x - from.x) / length;
    double dy = (to.y - from.y) / length;
    double inset = Math.min(WIDTH / 2.0 / Math.abs(dx), HEIGHT / 2.0 / Math.abs(dy)) + 2;
    Point start =
        new Point((int) (from.x + WIDTH / 2.0 - 8 * dy), (int) (from.y + HEIGHT / 2.0 + 8 * dx));
    Point tip =
        new Point((int) (start.x + (length - inset) * dx), (int) (start.y + (length - inset) * dy));
    gc.drawLine(start.x, start.y, (int) (tip.x - 6 * dx), (int) (tip.y - 6 * dy));
    gc.fillPolygon(
        new int[] {
          tip.x,
          tip.y,
          (int) (tip.x - 11 * dx - 5 * dy),
          (int) (tip.y - 11 * dy + 5 * dx),
          (int) (tip.x - 11 * dx + 5 * dy),
          (int) (tip.y - 11 * dy - 5 * dx)
        });
  }

  private Optional<Rectangle> boxOf(int number) {
    return boxes.entrySet().stream()
        .filter(each -> each.getKey().getNumber() == number)
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private Optional<Room> roomAt(Event event) {
    return boxes.entrySet().stream()
        .filter(each -> each.getValue().contains(event.x, event.y))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private String exitsOf(Room room) {
    return Alerts.literal(
        report.stream()
            .flatMap(shown -> shown.passages().stream())
            .filter(way -> way.from() == room.getNumber())
            .map(way -> "To room " + way.to() + ": " + way.step())
            .collect(Collectors.joining("\n")));
  }
}
