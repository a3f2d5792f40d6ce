package org.questwright.engine.gui;

import java.util.Comparator;
import java.util.List;
import org.questwright.engine.input.Input;
import org.questwright.engine.input.KeyCodes;
import org.questwright.engine.text.TextRenderer;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.TextBoxState;
import org.questwright.engine.world.World;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Gives the player's keys to text boxes. */
public final class TextBoxInput {
  private final World world;
  private final Screen screen;
  private final TextRenderer textRenderer;
  private final GuiOpener guiOpener;
  private final Compatibility compatibility;

  TextBoxInput(Guis.Parts parts, GuiOpener guiOpener) {
    world = parts.world();
    screen = parts.screen();
    textRenderer = parts.lettering();
    this.guiOpener = guiOpener;
    compatibility = new Compatibility(parts.game());
  }

  /** Returns the text boxes that take keys: all on the screen, or since AGS 3.6.3 the first. */
  public List<TextBoxState> activeBoxes() {
    return world.guis.stream()
        .filter(gui -> world.isInterfaceEnabled() && guiOpener.isOpen(gui))
        .sorted(Comparator.comparingInt(gui -> gui.definition.getNumber()))
        .flatMap(
            gui ->
                gui.controls.stream()
                    .sorted(Comparator.comparingInt(control -> control.definition.getNumber())))
        .filter(control -> control instanceof TextBoxState && control.visible && control.enabled)
        .map(TextBoxState.class::cast)
        .limit(compatibility.has(Quirk.ONE_TEXT_BOX_TAKES_KEYS) ? 1 : Long.MAX_VALUE)
        .toList();
  }

  /** Tells whether an active text box keeps a key from the scripts. */
  boolean claims(Input.KeyPress key) {
    return switch (world.options.textBoxKeys) {
      case ALL -> true;
      case HANDLED ->
          isText(key) || key.code() == KeyCodes.BACKSPACE || key.code() == KeyCodes.ENTER;
      case TEXT -> isText(key);
    };
  }

  /** Adds a typed character to a text box, if it fits, or takes one away for Backspace. */
  void edit(TextBoxState box, Input.KeyPress key) {
    String text = box.text;
    if (key.code() == KeyCodes.BACKSPACE && !text.isEmpty()) {
      box.text = text.substring(0, text.offsetByCodePoints(text.length(), -1));
    } else if (isText(key)) {
      String longer = text + Character.toString(key.typed());
      if (textRenderer.font(box.font).width(longer) <= box.width - 6 - screen.scaled(5)) {
        box.text = longer;
      }
    }
  }

  private boolean isText(Input.KeyPress key) {
    return key.typed() != 0 && (key.typed() != '[' || compatibility.has(Quirk.TYPES_BRACKETS));
  }
}
