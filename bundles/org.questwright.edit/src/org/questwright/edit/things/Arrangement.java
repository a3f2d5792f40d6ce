package org.questwright.edit.things;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.questwright.edit.Box;
import org.questwright.edit.Draft;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Control;
import org.questwright.model.game.Panel;

/** Lines up the controls of a GUI, and stacks them. Each method is one edit. */
public record Arrangement(Draft draft, Panel panel) {
  /** The line that controls are brought to, as an axis and a number of half sizes along it. */
  public enum Side {
    LEFT(true, 0),
    CENTER(true, 1),
    RIGHT(true, 2),
    TOP(false, 0),
    MIDDLE(false, 1),
    BOTTOM(false, 2);

    private final boolean across;
    private final int halves;

    Side(boolean across, int halves) {
      this.across = across;
      this.halves = halves;
    }
  }

  /** Lines controls up with the last of them, or a single one with its GUI. */
  public void align(List<Control> controls, Side side) throws InputException {
    Control last = controls.get(controls.size() - 1);
    Box guide =
        controls.size() == 1
            ? new Box(0, 0, panel.getWidth(), panel.getHeight())
            : new Box(last.getX(), last.getY(), last.getWidth(), last.getHeight());
    draft.edit(
        "Align",
        () ->
            controls.forEach(
                control -> {
                  if (side.across) {
                    control.setX(
                        guide.x() + (guide.width() - control.getWidth()) * side.halves / 2);
                  } else {
                    control.setY(
                        guide.y() + (guide.height() - control.getHeight()) * side.halves / 2);
                  }
                }));
  }

  /** Puts controls in front of all others, or behind them. */
  public void stack(List<Control> controls, boolean inFront) throws InputException {
    List<Control> order =
        stacked(panel).stream()
            .sorted(Comparator.comparing(control -> controls.contains(control) == inFront))
            .toList();
    draft.edit(
        inFront ? "Bring to Front" : "Send to Back",
        () -> IntStream.range(0, order.size()).forEach(place -> order.get(place).setZOrder(place)));
  }

  /** Returns a GUI's controls from back to front. */
  public static List<Control> stacked(Panel panel) {
    return panel.getControls().stream()
        .sorted(Comparator.comparingInt(Control::getZOrder))
        .toList();
  }
}
