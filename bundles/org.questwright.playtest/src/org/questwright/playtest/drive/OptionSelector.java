package org.questwright.playtest.drive;

import java.util.List;
import org.questwright.engine.port.InputEvent.MouseButton;
import org.questwright.engine.port.Key;
import org.questwright.engine.session.OptionPrompt;
import org.questwright.engine.session.PixelBox;
import org.questwright.pathfinding.Point;
import org.questwright.recording.StepFailure;

/**
 * Selects a dialog option where a script decides what the mouse and keys do. Such a script cannot
 * be asked without running it, so this tries real input until the option is marked.
 */
final class OptionSelector {
  /** The columns that are swept, in sixteenths of the options' width. */
  private static final int[] COLUMNS = {8, 2, 5, 11, 14, 1, 15};

  private static final int ROWS = 40;
  private static final int LEAST_STEP = 4;

  private final SteppedSession session;
  private final InputDriver driver;

  OptionSelector(SteppedSession session, InputDriver driver) {
    this.session = session;
    this.driver = driver;
  }

  void choose(OptionPrompt choice, int number) throws StepFailure {
    for (int column : COLUMNS) {
      if (sweep(choice, number, column)) {
        return;
      }
    }
    // The list may scroll, or be worked by keys alone.
    for (boolean up : new boolean[] {false, true}) {
      for (int i = 0; i < choice.options().size(); i++) {
        driver.wheel(up);
        if (sweep(choice, number, COLUMNS[0])) {
          return;
        }
      }
    }
    driver.move(new Point(0, 0));
    for (Key key : List.of(Key.DOWN, Key.UP)) {
      for (int i = 0; i <= choice.options().size() && isOpen(choice); i++) {
        driver.press(List.of(key));
        if (isMarked(choice, number)) {
          driver.press(List.of(Key.ENTER));
          return;
        }
      }
    }
    if (isOpen(choice)) {
      throw new StepFailure(
          "a player to be able to choose the option", "neither mouse nor keys mark it");
    }
  }

  /** Moves the mouse down a column, clicks the option if it is there, and tells if that is all. */
  private boolean sweep(OptionPrompt choice, int number, int column) {
    PixelBox shown = choice.bounds();
    int height = shown.height();
    int bottom = Math.min(session.screen().height(), shown.y() + height);
    int step = Math.max(LEAST_STEP, height / ROWS);
    for (int y = Math.max(0, shown.y()) + step / 2; y < bottom && isOpen(choice); y += step) {
      Point point = new Point(shown.x() + shown.width() * column / 16, y);
      driver.move(point);
      if (isMarked(choice, number)) {
        driver.click(point, MouseButton.LEFT);
        // If the same options are still open, a click is not the way to choose.
        return !isOpen(choice);
      }
    }
    return !isOpen(choice);
  }

  private boolean isOpen(OptionPrompt choice) {
    return session.ending().isEmpty() && choice.continuesAs(session.status().prompt());
  }

  private boolean isMarked(OptionPrompt choice, int number) {
    return isOpen(choice) && choice.markedOption() == number;
  }
}
