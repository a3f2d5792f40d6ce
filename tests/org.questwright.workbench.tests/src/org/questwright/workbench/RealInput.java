package org.questwright.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/**
 * The X server's own mouse and keyboard, through xdotool. Places are worked out on the UI thread.
 */
final class RealInput {
  /** Longer than any double click, so that two clicks are not taken for one. */
  private static final Duration BETWEEN_CLICKS = Duration.ofMillis(450);

  private static Point lastPlace = new Point(-9, -9);
  private static Instant settled = Instant.EPOCH;

  private RealInput() {}

  static void click(Callable<Point> place) {
    press(place, "click", 1);
  }

  static void doubleClick(Callable<Point> place) {
    press(place, "click", "--repeat", 2, "--delay", 60, 1);
    // GTK waits twice as long for the click that would make it a triple one.
    settled = settled.plus(BETWEEN_CLICKS);
  }

  static void clickWith(String key, Callable<Point> place) {
    press(place, "keydown", key, "click", 1, "keyup", key);
  }

  static void point(Callable<Point> place) {
    Point target = Ui.get(place);
    act("mousemove", target.x + 1, target.y, "mousemove", target.x, target.y);
  }

  static void drag(Callable<Point> from, Callable<Point> to) {
    Point start = Ui.get(from);
    Point end = Ui.get(to);
    // In one go, as a tree waits only briefly for the move that makes a press a drag.
    List<Object> moves = new ArrayList<>(List.of("mousedown", 1));
    for (int third = 1; third <= 3; third++) {
      moves.addAll(
          List.of(
              "sleep",
              0.06,
              "mousemove",
              start.x + (end.x - start.x) * third / 3,
              start.y + (end.y - start.y) * third / 3));
    }
    press(() -> start, moves.toArray());
    // Drag and drop needs a move after its target has answered.
    act("sleep", 0.1, "mousemove", end.x + 1, end.y, "sleep", 0.05, "mousemove", end.x, end.y);
    act("mouseup", 1);
  }

  /** Turns the wheel a notch: down for 1, and up for -1. */
  static void wheel(Callable<Point> place, int way) {
    point(place);
    act("click", way > 0 ? 5 : 4);
  }

  static void keys(String... names) {
    for (String name : names) {
      act("key", name);
    }
  }

  static void type(String text) {
    for (String part : text.split("(?=\n)|(?<=\n)")) {
      if (part.equals("\n")) {
        keys("Return");
      } else {
        act("type", "--delay", 4, "--", part);
      }
    }
  }

  /** Chooses from the context menu at a place. */
  static void chooseAt(Callable<Point> place, String... path) {
    choose(() -> press(place, "click", 3), path);
  }

  /** Opens a menu, and works its items with the arrow keys. */
  static void choose(Runnable opening, String... path) {
    List<Menu> shown = new CopyOnWriteArrayList<>();
    Listener listener =
        event -> {
          if (event.widget instanceof Menu menu) {
            shown.add(menu);
          }
        };
    Ui.run(() -> Ui.display().addFilter(SWT.Show, listener));
    try {
      opening.run();
      Menu menu = Ui.await("a menu", () -> shown.stream().filter(Menu::isVisible).findFirst());
      for (int level = 0; level < path.length; level++) {
        menu = choose(menu, path[level]);
      }
    } finally {
      Ui.run(() -> Ui.display().removeFilter(SWT.Show, listener));
    }
  }

  private static Menu choose(Menu menu, String label) {
    List<MenuItem> items =
        Ui.get(
            () ->
                Stream.of(menu.getItems())
                    .filter(item -> item.getEnabled() && !item.getText().isEmpty())
                    .toList());
    List<String> labels =
        Ui.get(() -> items.stream().map(item -> Ui.plain(item.getText())).toList());
    assertTrue(label + " is not in " + labels, labels.contains(label));
    Menu inner =
        Ui.get(() -> Objects.requireNonNullElse(items.get(labels.indexOf(label)).getMenu(), menu));
    keys("Home");
    if (labels.indexOf(label) > 0) {
      act("key", "--repeat", labels.indexOf(label), "Down");
    }
    keys(inner == menu ? "Return" : "Right");
    if (inner != menu) {
      Ui.until("the submenu " + label, inner::isVisible);
    }
    return inner;
  }

  /** Names a file in the system's own dialog. */
  static void pickFile(String title, Path file) {
    String window = window(title);
    xdotool("windowactivate", "--sync", window);
    Ui.copy(TextTransfer.getInstance(), file.toAbsolutePath().normalize().toString());
    keys("ctrl+l", "ctrl+a", "ctrl+v");
    // The dialog ignores Return until it has looked at the file.
    for (int tries = 0;
        xdotool("getwindowfocus", "-f").strip().equals(window)
            || xdotool("getactivewindow").strip().equals(window);
        tries++) {
      assertTrue("the file dialog stays open", tries < 40);
      pause(BETWEEN_CLICKS);
      if (xdotool("getactivewindow").strip().equals(window)) {
        keys("Return");
        pause(BETWEEN_CLICKS);
      }
    }
  }

  /**
   * Waits for a window of any program, and returns its id. A search gives up with an X error if any
   * window closes during it, as the ones do that a starting game tries OpenGL in.
   */
  static String window(String title) {
    return Ui.poll(
        "the window " + title,
        () ->
            xdotool("search", "--onlyvisible", "--name", "^" + title + "$")
                .lines()
                .filter(line -> line.matches("\\d+"))
                .findFirst());
  }

  /** Takes the pointer to a corner, and waits until no hover that it has opened covers a place. */
  static void uncover(Callable<Point> place) {
    point(() -> MainWindow.shell().toDisplay(0, MainWindow.shell().getClientArea().height - 2));
    Ui.until(
        "the hovers to close",
        () -> {
          Point target = place.call();
          return Stream.of(MainWindow.shell().getShells())
              .noneMatch(popup -> popup.isVisible() && popup.getBounds().contains(target));
        });
  }

  static Point middle(Control control, Rectangle bounds) {
    return control.toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
  }

  static String xdotool(Object... arguments) {
    List<String> command =
        Stream.concat(Stream.of("xdotool"), Stream.of(arguments).map(Object::toString)).toList();
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      try {
        assertTrue(command + " hangs", process.waitFor(1, TimeUnit.MINUTES));
        return new String(process.getInputStream().readAllBytes(), UTF_8);
      } finally {
        process.destroy();
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  static void pause(Duration time) {
    LockSupport.parkNanos(time.toNanos());
  }

  private static void press(Callable<Point> place, Object... buttons) {
    Point target = Ui.get(place);
    if (Math.abs(target.x - lastPlace.x) + Math.abs(target.y - lastPlace.y) < 20) {
      pause(Duration.between(Instant.now(), settled));
    }
    point(() -> target);
    act(buttons);
    lastPlace = target;
    settled = Instant.now().plus(BETWEEN_CLICKS);
  }

  /** Sends input, and lets the workbench take it in. */
  private static void act(Object... arguments) {
    assertEquals("", xdotool(arguments));
    for (int round = 0; round < 3; round++) {
      pause(Duration.ofMillis(8));
      Ui.run(() -> {});
    }
  }
}
