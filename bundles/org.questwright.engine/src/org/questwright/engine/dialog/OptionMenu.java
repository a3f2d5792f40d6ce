package org.questwright.engine.dialog;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.flow.Blocking;
import org.questwright.engine.flow.Cutscenes;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.input.Input;
import org.questwright.engine.input.KeyCodes;
import org.questwright.engine.speech.Speech;
import org.questwright.engine.speech.Utterance;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.DialogState;
import org.questwright.engine.world.InputWait;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;
import org.questwright.model.game.OptionNumbering;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Shows a dialog's options, and waits for the player to choose. */
public final class OptionMenu {
  // How DisplayOptions is told whether the player speaks the choice.
  public static final int SAY_IF_SET = 1;
  static final int SAY_ALWAYS = 2;
  public static final int SAY_NEVER = 3;
  private static final int LONGEST_LINE = 200;

  private final World world;

  private final DialogOptionStates dialogOptionStates;
  private final OptionLists lists;
  private final ScriptedOptions scripted;
  private final Blocking blocking;
  private final ScriptRunner runner;
  private final Cutscenes cutscenes;
  private final Input input;
  private final Speech speech;
  private final Translator translator;

  private final Compatibility compatibility;
  private String typed = "";
  private boolean showing;
  private @Nullable ShownOptions current;
  private boolean dismissed;

  public OptionMenu(
      Game game,
      World world,
      DialogOptionStates dialogOptionStates,
      OptionLists lists,
      ScriptedOptions scripted,
      Blocking blocking,
      ScriptRunner runner,
      Cutscenes cutscenes,
      Input input,
      Speech speech,
      Translator translator) {
    compatibility = new Compatibility(game);
    this.world = world;

    this.dialogOptionStates = dialogOptionStates;
    this.lists = lists;
    this.scripted = scripted;
    this.blocking = blocking;
    this.runner = runner;
    this.cutscenes = cutscenes;
    this.input = input;
    this.speech = speech;
    this.translator = translator;
  }

  /** Returns the chosen option's number, -3053 for a typed line, or 0 if nothing is on offer. */
  public int choose(DialogState dialog, int sayStyle) {
    runner.requireBlockingAllowed();
    OfferedOptions offeredOptions = offerOf(dialog);
    int choice =
        offeredOptions.options().isEmpty()
            ? OfferedOptions.NONE
            : offeredOptions.options().get(0).number();
    if (asks(offeredOptions)) {
      showing = true;
      dismissed = false;
      try {
        choice = ask(listed(offeredOptions));
      } finally {
        showing = false;
        current = null;
      }
      if (choice != OfferedOptions.NONE) {
        world.listener.chose(dialog, choice);
      }
    }
    speech.dropBackdrop();
    if (choice == OfferedOptions.TYPED) {
      world.typedLine = typed;
    } else if (choice != OfferedOptions.NONE) {
      take(dialog, choice, sayStyle);
    }
    return choice;
  }

  /** Marks an option as chosen, has the player say it if that is wanted, and returns its number. */
  int take(DialogState dialog, int number, int sayStyle) {
    DialogScript.Option option = dialogOptionStates.option(dialog, number);
    dialog.chosen.put(number, true);
    if (sayStyle == SAY_ALWAYS || sayStyle == SAY_IF_SET && option.said()) {
      speech.say(Utterance.said(world.player(), translator.translate(option.text())));
    }
    return number;
  }

  public boolean isShowing() {
    return showing;
  }

  public Optional<ShownOptions> shown() {
    ShownOptions shown = current;
    return shown == null ? Optional.empty() : Optional.of(shown);
  }

  /** Tells whether the player would be asked, because there is more than one thing to choose. */
  boolean asks(DialogState dialog) {
    return asks(offerOf(dialog));
  }

  private boolean asks(OfferedOptions offeredOptions) {
    return offeredOptions.typing()
        || offeredOptions.options().size() > (world.variables.showSingleOption == 0 ? 1 : 0);
  }

  private OfferedOptions offerOf(DialogState dialog) {
    boolean typing = dialog.definition.isTextParser() && world.variables.disableDialogParser == 0;
    return new OfferedOptions(dialog, dialogOptionStates.offered(dialog), typing);
  }

  /** Leaves out the options that have no text, unless that would leave nothing to choose. */
  private OfferedOptions listed(OfferedOptions offeredOptions) {
    List<DialogScript.Option> worded =
        offeredOptions.options().stream().filter(option -> !option.text().isEmpty()).toList();
    return compatibility.has(Quirk.HIDES_EMPTY_OPTIONS) && !worded.isEmpty()
        ? new OfferedOptions(offeredOptions.dialog(), worded, offeredOptions.typing())
        : offeredOptions;
  }

  /** Takes away the options that are showing, without a choice. */
  void dismiss() {
    dismissed = true;
  }

  private int ask(OfferedOptions offeredOptions) {
    cutscenes.interrupt();
    world.mouse.shownMode = CursorState.POINTER;
    typed = "";
    OptionPanel panel = scripted.open(offeredOptions).orElseGet(() -> lists.open(offeredOptions));
    ShownOptions options = new ShownOptions(offeredOptions, panel, world.options.optionsOrder);
    OverlayState shown = options.overlay();
    world.overlays.add(shown);
    current = options;
    int marked = OfferedOptions.NONE;
    int choice = OfferedOptions.NONE;
    while (choice == OfferedOptions.NONE && !dismissed) {
      world.inputWait =
          new InputWait.Choice(
              offeredOptions.dialog(),
              offeredOptions.options(),
              offeredOptions.typing(),
              shown,
              panel.isSteered(),
              () -> panel.pointedAt(shown));
      if (world.options.runsDuringOptions) {
        blocking.backgroundTick();
      } else {
        blocking.frozenTick();
      }
      int pointed = panel.tick(shown);
      pointed = world.mouse.enabled ? pointed : OfferedOptions.NONE;
      int button = input.takeClick();
      int wheel = input.takeWheel();
      Input.KeyPress key = input.takeKey();
      choice =
          button != 0
              ? pointed
              : key != null ? press(offeredOptions, panel, key) : OfferedOptions.NONE;
      choice = choice == OfferedOptions.TYPED && typed.isEmpty() ? OfferedOptions.NONE : choice;
      boolean changed =
          button != 0 && pointed == OfferedOptions.NONE && panel.click(button)
              || wheel != 0 && panel.click(wheel);
      choice = choice == OfferedOptions.NONE ? panel.chosen() : choice;
      changed |= pointed != marked || key != null;
      if (panel.isStale() || changed && (offeredOptions.typing() || !panel.isSteered())) {
        marked = pointed;
        options.repaint(marked, typed);
      }
      // A script that removes all overlays, or this one, does not end the conversation.
      if (!world.overlays.contains(shown)) {
        world.overlays.add(shown);
      }
    }
    panel.close();
    world.overlays.remove(shown);
    world.mouse.shownMode = world.mouse.mode;
    return dismissed ? OfferedOptions.NONE : choice;
  }

  private int press(OfferedOptions offeredOptions, OptionPanel panel, Input.KeyPress key) {
    if (!offeredOptions.typing() && panel.isSteered()) {
      panel.press(key);
      return OfferedOptions.NONE;
    }
    if (!offeredOptions.typing()) {
      int index = key.code() - '1';
      boolean chooses =
          world.options.optionNumbering != OptionNumbering.NONE
              && index >= 0
              && index < Math.min(9, offeredOptions.options().size());
      return chooses ? offeredOptions.options().get(index).number() : OfferedOptions.NONE;
    }
    if (key.code() == KeyCodes.F3 || key.code() == ' ' && typed.isEmpty()) {
      typed += world.typedLine.substring(Math.min(typed.length(), world.typedLine.length()));
    } else if (key.code() == KeyCodes.BACKSPACE && !typed.isEmpty()) {
      typed = typed.substring(0, typed.offsetByCodePoints(typed.length(), -1));
    } else if (key.typed() != 0 && typed.length() < LONGEST_LINE) {
      typed += Character.toString(key.typed());
    }
    return key.code() == KeyCodes.ENTER ? OfferedOptions.TYPED : OfferedOptions.NONE;
  }
}
