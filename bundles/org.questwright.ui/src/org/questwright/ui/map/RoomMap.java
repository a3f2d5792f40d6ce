package org.questwright.ui.map;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.questwright.edit.map.RoomGrid;
import org.questwright.edit.things.Titles;
import org.questwright.model.game.Room;
import org.questwright.ui.Alerts;
import org.questwright.ui.SwtImages;
import org.questwright.ui.editor.Editors;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.Ellipsis;

/** Draws the rooms in a grid, with an arrow for each way between them. */
public final class RoomMap extends ScrolledComposite {
  /** A way between two rooms, by their numbers, with words for how it is taken. */
  public record Way(int from, int to, String how) {}

  private static final int WIDTH = 124;
  private static final int PICTURE = 120;
  private static final int HEIGHT = 92;
  private static final int TITLE = 20;
  private static final int GAP = 30;
  private static final int ACCENT = 0x3F7FD0;

  private final Canvas canvas = new Canvas(this, SWT.DOUBLE_BUFFERED);
  private final Map<Room, Rectangle> boxes = new LinkedHashMap<>();
  private Optional<OpenGame> game = Optional.empty();
  private List<Way> ways = List.of();
  private Set<Integer> reached = Set.of();

  /** Makes an empty map. A double click on a room runs an action, and opens the room. */
  public RoomMap(Composite parent, Runnable leaving) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    setContent(canvas);
    setExpandHorizontal(true);
    setExpandVertical(true);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseDoubleClick,
        event ->
            roomAt(event)
                .ifPresent(
                    room -> {
                      leaving.run();
                      game.ifPresent(open -> Editors.show(open, room));
                    }));
    canvas.addListener(
        SWT.MouseHover,
        event -> canvas.setToolTipText(roomAt(event).map(this::exitsOf).orElse("")));
  }

  /**
   * Shows a game's rooms.
   *
   * @param strong the rooms that are not drawn faintly
   */
  public void show(OpenGame of, List<Way> found, Set<Integer> strong) {
    if (!game.equals(Optional.of(of))) {
      of.thumbnails().listen(canvas, canvas::redraw);
    }
    game = Optional.of(of);
    ways = found;
    reached = strong;
    Map<Integer, RoomGrid.Cell> cells =
        RoomGrid.place(
            of.model().getRooms().stream().map(Room::getNumber).toList(),
            ways.stream().map(way -> List.of(way.from(), way.to())).toList(),
            Math.max(3, (getSize().x - GAP) / (WIDTH + GAP)));
    boxes.clear();
    for (Room room : of.model().getRooms()) {
      RoomGrid.Cell cell = Objects.requireNonNull(cells.get(room.getNumber()));
      boxes.put(
          room,
          new Rectangle(
              GAP / 2 + cell.column() * (WIDTH + GAP),
              GAP / 2 + cell.row() * (HEIGHT + GAP),
              WIDTH,
              HEIGHT));
    }
    Rectangle all = boxes.values().stream().reduce(new Rectangle(0, 0, 1, 1), Rectangle::union);
    setMinSize(all.width + GAP, all.height + GAP);
    canvas.redraw();
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    gc.setLineWidth(2);
    gc.setForeground(SwtImages.color(ACCENT));
    gc.setBackground(SwtImages.color(ACCENT));
    for (Way way : ways) {
      boxOf(way.from()).ifPresent(from -> boxOf(way.to()).ifPresent(to -> arrow(gc, from, to)));
    }
    gc.setLineWidth(1);
    boxes.forEach(
        (room, box) -> {
          boolean strong = reached.contains(room.getNumber());
          gc.setBackground(SwtImages.between(canvas.getBackground(), canvas.getForeground(), 8));
          gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
          gc.setAlpha(strong ? 255 : 90);
          game.flatMap(open -> open.thumbnails().wide(room, PICTURE))
              .ifPresent(
                  image ->
                      gc.drawImage(
                          image,
                          box.x + (WIDTH - PICTURE) / 2,
                          box.y + (TITLE + HEIGHT - PICTURE) / 2));
          gc.setForeground(canvas.getForeground());
          gc.drawString(
              Ellipsis.fit(Titles.withNumber(room), WIDTH - 10, text -> gc.stringExtent(text).x),
              box.x + 5,
              box.y + 3,
              true);
          gc.setAlpha(255);
          gc.setForeground(
              strong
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
        ways.stream()
            .filter(way -> way.from() == room.getNumber())
            .map(way -> "To room " + way.to() + ": " + way.how())
            .collect(Collectors.joining("\n")));
  }
}
