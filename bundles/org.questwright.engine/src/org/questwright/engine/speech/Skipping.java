package org.questwright.engine.speech;

import org.questwright.engine.world.Awaited;
import org.questwright.model.game.SkipSpeech;

/** What each way of skipping a text allows. */
final class Skipping {
  private Skipping() {}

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

  static Awaited dismissal(SkipSpeech style) {
    return new Awaited.Dismissal(byClick(style), byKey(style));
  }
}
