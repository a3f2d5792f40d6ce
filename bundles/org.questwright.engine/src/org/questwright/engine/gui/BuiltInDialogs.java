package org.questwright.engine.gui;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.questwright.engine.slots.SaveSlots;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.TextBoxState;
import org.questwright.model.game.Message;

/**
 * The engine's built-in dialog boxes, such as those for saving and quitting, for games that have no
 * GUIs for these jobs.
 */
public final class BuiltInDialogs {
  /**
   * The texts of the built-in dialog boxes. A game replaces one with the global message of its
   * number.
   */
  private enum Wording {
    RESTORE(984, "Restore"),
    CANCEL(985, "Cancel"),
    CHOOSE_SAVE(986, "Restore which game?"),
    SAVE(987, "Save"),
    NAME_SAVE(988, "Name this saved game:"),
    REPLACE(989, "Replace"),
    FULL(990, "All slots are taken. Choose a game to replace:"),
    QUIT(993, "Quit"),
    PLAY(994, "Play"),
    CONFIRM_QUIT(995, "Leave the game?");

    private final int message;
    private final String text;

    Wording(int message, String text) {
      this.message = message;
      this.text = text;
    }
  }

  private final Guis.Parts parts;
  private final FormRunner runner;
  private final InventoryScreen inventory;

  BuiltInDialogs(Guis.Parts parts, FormRunner runner, InventoryScreen inventory) {
    this.parts = parts;
    this.runner = runner;
    this.inventory = inventory;
  }

  /** Asks whether to quit, and tells whether the player wants to. */
  public boolean confirmQuit() {
    Form form = new Form(parts);
    form.label(text(Wording.CONFIRM_QUIT));
    List<ButtonState> buttons = form.buttons(text(Wording.QUIT), text(Wording.PLAY));
    return await(form, buttons) == buttons.get(0);
  }

  /** Asks for a line. A prompt that starts with ! adds a Cancel button, which gives "". */
  public String askForText(String prompt) {
    String question = parts.translator().translate(prompt);
    String accept = parts.translator().translate("OK");
    boolean cancels = question.startsWith("!");
    Form form = new Form(parts);
    form.label(question.substring(cancels ? 1 : 0));
    TextBoxState box = form.textBox();
    List<ButtonState> buttons =
        cancels ? form.buttons(accept, text(Wording.CANCEL)) : form.buttons(accept);
    return await(form, buttons) == buttons.get(0) ? box.text : "";
  }

  /** Asks which game to restore, and returns its slot. */
  public OptionalInt chooseToRestore(List<SaveSlots.Slot> slots) {
    Form form = new Form(parts);
    form.label(text(Wording.CHOOSE_SAVE));
    ListBoxState list = form.list(slots);
    List<ButtonState> buttons = form.buttons(text(Wording.RESTORE), text(Wording.CANCEL));
    buttons.get(0).enabled = !slots.isEmpty();
    ControlState used = list;
    while (used == list) {
      used = await(form, buttons);
    }
    return used == buttons.get(0)
        ? OptionalInt.of(list.saveSlots.get(list.selected))
        : OptionalInt.empty();
  }

  /** Asks for a name to save under. The name of an older game replaces it; any other is new. */
  public Optional<SaveSlots.Slot> chooseToSave(List<SaveSlots.Slot> slots, int first, int last) {
    OptionalInt free =
        IntStream.rangeClosed(Math.max(first, last > 0 ? 1 : 0), Math.min(last, SaveSlots.LAST - 1))
            .filter(number -> slots.stream().noneMatch(slot -> slot.number() == number))
            .findFirst();
    Form form = new Form(parts);
    form.label(text(free.isPresent() ? Wording.NAME_SAVE : Wording.FULL));
    TextBoxState box = form.textBox();
    ListBoxState list = form.list(slots);
    List<ButtonState> buttons =
        form.buttons(text(free.isPresent() ? Wording.SAVE : Wording.REPLACE), text(Wording.CANCEL));
    list.selected = -1;
    while (true) {
      ControlState used = await(form, buttons);
      if (used == buttons.get(1)) {
        return Optional.empty();
      }
      if (used == list) {
        box.text = list.items.get(list.selected);
      }
      boolean chosen =
          list.selected >= 0 && (free.isEmpty() || list.items.get(list.selected).equals(box.text));
      int row = chosen ? list.selected : list.items.indexOf(box.text);
      if (used != list && !box.text.isBlank() && (row >= 0 || free.isPresent())) {
        return Optional.of(
            new SaveSlots.Slot(row >= 0 ? list.saveSlots.get(row) : free.getAsInt(), box.text));
      }
    }
  }

  /** Lets the player look at items, combine them and take one in hand. */
  public void showInventory() {
    inventory.show();
  }

  private ControlState await(Form form, List<ButtonState> buttons) {
    return runner.await(form, buttons.get(0), buttons.get(buttons.size() - 1), CursorState.POINTER);
  }

  private String text(Wording wording) {
    String text =
        parts.game().getMessages().stream()
            .filter(
                message -> message.getNumber() == wording.message && !message.getText().isEmpty())
            .map(Message::getText)
            .findFirst()
            .orElse(wording.text);
    return parts.translator().translate(text);
  }
}
