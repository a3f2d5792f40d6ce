package org.questwright.engine.speech;

import java.util.List;
import org.questwright.engine.world.InputWait;
import org.questwright.model.game.SkipSpeech;
import org.questwright.script.runtime.values.Require;

/** Tells whether a key, a click or the timer may end a text, for each of AGS's skip styles. */
public final class SkipRules {
  /** The ways, in the order of the numbers that scripts know them by. */
  private static final SkipSpeech[] STYLES = {
    SkipSpeech.MOUSE_KEY_OR_TIMER,
    SkipSpeech.KEY_OR_TIMER,
    SkipSpeech.TIMER_ONLY,
    SkipSpeech.MOUSE_OR_KEY,
    SkipSpeech.MOUSE_OR_TIMER,
    SkipSpeech.KEY_ONLY,
    SkipSpeech.MOUSE_ONLY
  };

  private SkipRules() {}

  /** Returns the way that a script means by a number, or stops it if there is none. */
  public static SkipSpeech style(String what, int number) {
    return Require.choice(what, number, STYLES);
  }

  public static int number(SkipSpeech style) {
    return List.of(STYLES).indexOf(style);
  }

  static boolean byTimer(SkipSpeech style) {
    return style != SkipSpeech.MOUSE_OR_KEY
        && style != SkipSpeech.MOUSE_ONLY
        && style != SkipSpeech.KEY_ONLY;
  }

  static boolean byClick(SkipSpeech style) {
    return style != SkipSpeech.KEY_OR_TIMER
        && style != SkipSpeech.TIMER_ONLY
        && style != SkipSpeech.KEY_ONLY;
  }

  static boolean byKey(SkipSpeech style) {
    return style != SkipSpeech.MOUSE_OR_TIMER
        && style != SkipSpeech.TIMER_ONLY
        && style != SkipSpeech.MOUSE_ONLY;
  }

  static InputWait dismissal(SkipSpeech style) {
    return new InputWait.Dismissal(byClick(style), byKey(style));
  }
}
