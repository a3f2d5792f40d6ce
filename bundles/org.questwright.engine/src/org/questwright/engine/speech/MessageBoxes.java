package org.questwright.engine.speech;

import org.questwright.engine.audio.Voice;
import org.questwright.engine.flow.Blocking;
import org.questwright.engine.flow.Cutscenes;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.input.Input;
import org.questwright.engine.text.Paragraph;
import org.questwright.engine.text.VoiceCue;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.Require;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.Things;
import org.questwright.engine.world.World;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.Message;
import org.questwright.model.game.SkipSpeech;

/**
 * Shows texts in a box, while the world stands still. Measures are pixels; texts are translated.
 */
public final class MessageBoxes {
  /** A place or width that is left to the engine. */
  public static final int ANY = -1;

  private final World world;
  private final Screen screen;
  private final Things things;
  private final Typesetter typesetter;
  private final Blocking blocking;
  private final ScriptRunner runner;
  private final Cutscenes cutscenes;
  private final Input input;
  private final ReadingTime readingTime;
  private final Speech speech;
  private final Messages messages;

  public MessageBoxes(
      World world,
      Screen screen,
      Things things,
      Typesetter typesetter,
      Blocking blocking,
      ScriptRunner runner,
      Cutscenes cutscenes,
      Input input,
      ReadingTime readingTime,
      Speech speech,
      Messages messages) {
    this.world = world;
    this.screen = screen;
    this.things = things;
    this.typesetter = typesetter;
    this.blocking = blocking;
    this.runner = runner;
    this.cutscenes = cutscenes;
    this.input = input;
    this.readingTime = readingTime;
    this.speech = speech;
    this.messages = messages;
  }

  /** Shows a text in the middle, or has the player say it if the game prefers that. */
  public void display(int y, String line) {
    display(y, line, "");
  }

  /** Does the same under a bar with a title. */
  public void display(int y, String line, String title) {
    if (line.isEmpty()) {
      return;
    }
    if (world.options.displayAsSpeech && world.visit != null) {
      speech.say(new Utterance(world.player(), line, false, ANY, y, ANY));
    } else {
      show(ANY, y, screen.width() * 3 / 4, line, title);
    }
  }

  /** Shows a numbered message, and those that follow it. */
  public void displayMessage(int y, int first, String title) {
    Message message;
    int number = first;
    do {
      message = messages.get(number);
      GameCharacter speaker = message.getSpeaker();
      int usual = world.variables.skipDisplay;
      world.variables.skipDisplay = message.isTimed() ? SkipSpeech.MOUSE_KEY_OR_TIMER_VALUE : usual;
      if (speaker == null) {
        display(y, messages.text(number), title);
      } else {
        speech.say(
            Utterance.said(things.characters.get(speaker.getNumber()), messages.text(number)));
      }
      world.variables.skipDisplay = usual;
      number++;
    } while (message.isShowNext() && messages.find(number).isPresent());
  }

  /** Shows a box that is no wider than a width, whatever the game's style. */
  public void show(int x, int y, int widest, String line, String title) {
    runner.requireFreezingAllowed();
    cutscenes.stopAwaiting();
    world.witness.said("", line);
    if (world.skipping) {
      return;
    }
    VoiceCue cue = VoiceCue.of(line);
    CharacterState narrator = things.characters.find(world.variables.narrator);
    Voice voice = world.audio.voice();
    boolean voiced =
        cue.number() > 0
            && voice.start(narrator == null ? null : narrator.definition.getName(), cue.number());
    Paragraph text = typesetter.wrap(world.options.normalFont, line, widest);
    int width = typesetter.shrunk(text, widest);
    width = title.isEmpty() ? width : Math.max(width, typesetter.titleWidth(title));
    Sheet sheet = typesetter.boxed(text, width, world.options.textWindow);
    sheet = title.isEmpty() ? sheet : typesetter.titled(sheet, title);
    OverlayState box =
        sheet.at(x < 0 ? screen.width() / 2 - width / 2 : x, y < 0 ? typesetter.middle(sheet) : y);
    box.aboveGuis = true;
    if (!voiced || voice.showsText()) {
      world.overlays.add(box);
    }
    await(readingTime.of(line), voiced, !title.isEmpty());
    world.overlays.remove(box);
    if (voiced) {
      voice.stop();
    }
  }

  /** A box with a title goes as speech does, and lets the game run. */
  private void await(int ticks, boolean voiced, boolean asSpeech) {
    SkipSpeech style =
        asSpeech
            ? world.options.skipSpeech
            : Require.choice("game.skip_display", world.variables.skipDisplay, SkipSpeech.values());
    for (int left = ticks - 1; ; left--) {
      world.awaited = Skipping.dismissal(style);
      if (asSpeech && world.visit != null) {
        blocking.backgroundTick();
      } else {
        blocking.frozenTick();
      }
      int button = input.takeClick();
      Input.KeyPress key = input.takeKey();
      if (button != 0) {
        cutscenes.clicked(button);
      }
      if (key != null) {
        cutscenes.keyPressed(key.code());
      }
      if (world.skipping
          || button != 0 && Skipping.byClick(style)
          || key != null && Skipping.byKey(style)) {
        return;
      }
      if (Skipping.byTimer(style) && (voiced ? !world.audio.voice().isPlaying() : left <= 0)) {
        input.ignoreAfterText();
        return;
      }
    }
  }
}
