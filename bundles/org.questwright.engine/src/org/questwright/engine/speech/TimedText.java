package org.questwright.engine.speech;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.audio.Voice;
import org.questwright.engine.flow.Blocking;
import org.questwright.engine.input.Input;
import org.questwright.engine.input.KeyCodes;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.InputWait;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.World;

/**
 * Keeps a line of speech or a top bar on the screen until its time is up or the player skips it.
 * The script waits meanwhile, and the game goes on.
 */
public final class TimedText {
  /** The text on the screen that a script is waiting for. */
  private static final class Line {
    private final OverlayState text;
    private final boolean voiced;
    private final Runnable animation;

    /** The ticks for which it stays once it has been spoken. */
    private int postTicks;

    /** A script has been given the overlay, and ends the line by removing it. */
    private boolean handedOut;

    private boolean over;

    Line(OverlayState text, boolean voiced, Runnable animation) {
      this.text = text;
      this.voiced = voiced;
      this.animation = animation;
    }
  }

  private final World world;
  private final Blocking blocking;
  private final Input input;
  private @Nullable Line current;
  private final Voice voice;

  public TimedText(World world, Blocking blocking, Input input, Voice voice) {
    this.voice = voice;
    this.world = world;
    this.blocking = blocking;
    this.input = input;
  }

  /**
   * Waits out {@code messageTime}, or the voice, and then takes a text off the screen.
   *
   * @param animation runs in each tick, before the frame is drawn
   */
  void await(OverlayState text, boolean voiced, Runnable animation) {
    Line line = new Line(text, voiced, animation);
    line.postTicks = Math.round(world.options.speechPostMillis / 1000f * world.ticksPerSecond);
    current = line;
    // Other waits leave alone a cursor that a script has chosen, but speech does not.
    world.mouse.shownMode = CursorState.WAIT;
    try {
      blocking.until(
          world.options.speechHeld
              ? new InputWait.Dismissal(false, false)
              : SkipRules.dismissal(world.options.skipSpeech),
          () -> isOver(line));
    } finally {
      current = null;
    }
    world.overlays.remove(text);
  }

  /** Moves the line on. As in AGS, the frame of its last tick no longer shows it. */
  public void tick() {
    Line line = current;
    if (line == null) {
      return;
    }
    line.animation.run();
    if (isOver(line) || countDown(line)) {
      line.over = true;
      world.overlays.remove(line.text);
    }
  }

  /** Returns the overlay of the words that are shown. Removing it ends the line. */
  public @Nullable OverlayState overlay() {
    Line line = current;
    if (line == null || !world.overlays.contains(line.text)) {
      return null;
    }
    line.handedOut = true;
    return line.text;
  }

  /** Offers a click, and tells whether a text is shown, so that it means nothing else. */
  public boolean click() {
    Line line = current;
    if (line != null && !world.options.speechHeld) {
      line.over |= SkipRules.byClick(world.options.skipSpeech);
    }
    return line != null;
  }

  /** Offers a key, and tells whether it was meant for the text. */
  public boolean key(int code) {
    Line line = current;
    if (line == null
        || world.options.speechHeld
        || !SkipRules.byKey(world.options.skipSpeech)
        || code == KeyCodes.F12) {
      return false;
    }
    line.over |= world.variables.skipKey <= 0 || code == world.variables.skipKey;
    return true;
  }

  private boolean isOver(Line line) {
    return line.over || world.skipping || line.handedOut && !world.overlays.contains(line.text);
  }

  /** Counts a tick, and tells whether that ends the line. */
  private boolean countDown(Line line) {
    Variables variables = world.variables;
    variables.messageTime = Math.max(0, variables.messageTime - 1);
    if (line.voiced && voice.isPlaying()) {
      variables.messageTime = Math.max(1, variables.messageTime);
    } else if (line.voiced && !world.options.waitsForText) {
      variables.messageTime = 0;
    }
    if (variables.messageTime == 0 && line.postTicks > 0) {
      line.postTicks--;
      return false;
    }
    boolean timeIsUp =
        variables.messageTime == 0
            && !world.options.speechHeld
            && SkipRules.byTimer(world.options.skipSpeech);
    if (timeIsUp) {
      input.ignoreAfterText();
    }
    return timeIsUp;
  }
}
