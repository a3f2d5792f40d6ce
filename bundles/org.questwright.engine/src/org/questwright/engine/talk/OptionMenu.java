package org.questwright.engine.talk;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.flow.Blocking;
import org.questwright.engine.flow.Cutscenes;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.input.Input;
import org.questwright.engine.input.KeyCodes;
import org.questwright.engine.parser.ParserApi;
import org.questwright.engine.script.DialogScript;
import org.questwright.engine.speech.Speech;
import org.questwright.engine.speech.Utterance;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.Awaited;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.DialogState;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;
import org.questwright.model.game.OptionNumbering;

/** Shows a dialog's options, and waits for the player to choose. */
public final class OptionMenu {
  // How DisplayOptions is told whether the player speaks the choice.
  public static final int SAY_IF_SET = 1;
  public static final int SAY_ALWAYS = 2;
  public static final int SAY_NEVER = 3;
  private static final int LONGEST_LINE = 200;

  private final World world;

  private final Topics topics;
  private final OptionLists lists;
  private final ScriptedOptions scripted;
  private final Blocking blocking;
  private final ScriptRunner runner;
  private final Cutscenes cutscenes;
  private final Input input;
  private final Speech speech;
  private final Translator translator;
  private final ParserApi parser;
  private final boolean hidesEmpty;
  private String typed = "";
  private boolean showing;
  private @Nullable ShownOptions current;
  private boolean dismissed;

  public OptionMenu(
      Game game,
      World world,
      Topics topics,
      OptionLists lists,
      ScriptedOptions scripted,
      Blocking blocking,
      ScriptRunner runner,
      Cutscenes cutscenes,
      Input input,
      Speech speech,
      Translator translator,
      ParserApi parser) {
    hidesEmpty = OptionsVersion.of(game).hidesEmpty();
    this.world = world;

    this.topics = topics;
    this.lists = lists;
    this.scripted = scripted;
    this.blocking = blocking;
    this.runner = runner;
    this.cutscenes = cutscenes;
    this.input = input;
    this.speech = speech;
    this.translator = translator;
    this.parser = parser;
  }

  /** Returns the chosen option's number, -3053 for a typed line, or 0 if nothing is on offer. */
  public int choose(DialogState dialog, int sayStyle) {
    runner.requireBlockingAllowed();
    Offer offer = offerOf(dialog);
    int choice = offer.options().isEmpty() ? Offer.NONE : offer.options().get(0).number();
    if (asks(offer)) {
      showing = true;
      dismissed = false;
      try {
        choice = ask(listed(offer));
      } finally {
        showing = false;
        current = null;
      }
      if (choice != Offer.NONE) {
        world.witness.chose(dialog, choice);
      }
    }
    speech.dropBackdrop();
    if (choice == Offer.TYPED) {
      parser.parseText(typed);
    } else if (choice != Offer.NONE) {
      take(dialog, choice, sayStyle);
    }
    return choice;
  }

  /** Marks an option as chosen, has the player say it if that is wanted, and returns its number. */
  int take(DialogState dialog, int number, int sayStyle) {
    DialogScript.Option option = topics.option(dialog, number);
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

  private boolean asks(Offer offer) {
    return offer.typing()
        || offer.options().size() > (world.variables.showSingleOption == 0 ? 1 : 0);
  }

  private Offer offerOf(DialogState dialog) {
    boolean typing = dialog.definition.isTextParser() && world.variables.disableDialogParser == 0;
    return new Offer(dialog, topics.offered(dialog), typing);
  }

  /** Leaves out the options that have no text, unless that would leave nothing to choose. */
  private Offer listed(Offer offer) {
    List<DialogScript.Option> worded =
        offer.options().stream().filter(option -> !option.text().isEmpty()).toList();
    return hidesEmpty && !worded.isEmpty()
        ? new Offer(offer.dialog(), worded, offer.typing())
        : offer;
  }

  /** Takes away the options that are showing, without a choice. */
  void dismiss() {
    dismissed = true;
  }

  private int ask(Offer offer) {
    cutscenes.interrupt();
    world.mouse.shownMode = CursorState.POINTER;
    typed = "";
    OptionPanel panel = scripted.open(offer).orElseGet(() -> lists.open(offer));
    ShownOptions options = new ShownOptions(offer, panel, world.options.optionsOrder);
    OverlayState shown = options.overlay();
    world.overlays.add(shown);
    current = options;
    int marked = Offer.NONE;
    int choice = Offer.NONE;
    while (choice == Offer.NONE && !dismissed) {
      world.awaited =
          new Awaited.Choice(
              offer.dialog(),
              offer.options(),
              offer.typing(),
              shown,
              panel.isSteered(),
              () -> panel.pointedAt(shown));
      if (world.options.runsDuringOptions) {
        blocking.backgroundTick();
      } else {
        blocking.frozenTick();
      }
      int pointed = panel.tick(shown);
      pointed = world.mouse.enabled ? pointed : Offer.NONE;
      int button = input.takeClick();
      int wheel = input.takeWheel();
      Input.KeyPress key = input.takeKey();
      choice = button != 0 ? pointed : key != null ? press(offer, panel, key) : Offer.NONE;
      choice = choice == Offer.TYPED && typed.isEmpty() ? Offer.NONE : choice;
      boolean changed =
          button != 0 && pointed == Offer.NONE && panel.click(button)
              || wheel != 0 && panel.click(wheel);
      choice = choice == Offer.NONE ? panel.chosen() : choice;
      changed |= pointed != marked || key != null;
      if (panel.isStale() || changed && (offer.typing() || !panel.isSteered())) {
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
    return dismissed ? Offer.NONE : choice;
  }

  private int press(Offer offer, OptionPanel panel, Input.KeyPress key) {
    if (!offer.typing() && panel.isSteered()) {
      panel.press(key);
      return Offer.NONE;
    }
    if (!offer.typing()) {
      int index = key.code() - '1';
      boolean chooses =
          world.options.optionNumbering != OptionNumbering.NONE
              && index >= 0
              && index < Math.min(9, offer.options().size());
      return chooses ? offer.options().get(index).number() : Offer.NONE;
    }
    if (key.code() == KeyCodes.F3 || key.code() == ' ' && typed.isEmpty()) {
      typed += world.typedLine.substring(Math.min(typed.length(), world.typedLine.length()));
    } else if (key.code() == KeyCodes.BACKSPACE && !typed.isEmpty()) {
      typed = typed.substring(0, typed.offsetByCodePoints(typed.length(), -1));
    } else if (key.typed() != 0 && typed.length() < LONGEST_LINE) {
      typed += Character.toString(key.typed());
    }
    return key.code() == KeyCodes.ENTER ? Offer.TYPED : Offer.NONE;
  }
}
