package org.questwright.edit.operation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.questwright.edit.Draft;
import org.questwright.edit.PixelRect;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Control;
import org.questwright.model.game.Panel;

/** Lines up the controls of a GUI, and stacks them. Each method is one edit. */
public record ControlArrangement(Draft draft, Panel panel) {
  /** The edge or centre line that controls are aligned on. */
  public enum Side {
    LEFT(true, 0),
    CENTER(true, 1),
    RIGHT(true, 2),
    TOP(false, 0),
    MIDDLE(false, 1),
    BOTTOM(false, 2);

    private final boolean horizontal;
    private final int halves;

    Side(boolean horizontal, int halves) {
      this.horizontal = horizontal;
      this.halves = halves;
    }
  }

  /** Lines controls up with the last of them, or a single one with its GUI. */
  public void align(List<Control> controls, Side side) throws InputException {
    Control last = controls.get(controls.size() - 1);
    PixelRect guide =
        controls.size() == 1
            ? new PixelRect(0, 0, panel.getWidth(), panel.getHeight())
            : new PixelRect(last.getX(), last.getY(), last.getWidth(), last.getHeight());
    draft.edit(
        "Align",
        () ->
            controls.forEach(
                control -> {
                  if (side.horizontal) {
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
