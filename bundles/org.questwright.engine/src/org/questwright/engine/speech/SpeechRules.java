package org.questwright.engine.speech;

import org.questwright.engine.world.Vintage;
import org.questwright.model.game.Game;

/** Where speech and text boxes differ between the versions of AGS. */
public final class SpeechRules {
  /** A mouth always closes when its line's time is up, even if the line then waits for a click. */
  final boolean closesMouthAtEnd;

  /** A top bar stays for as long as its title takes to read, and not its text. */
  final boolean timesBarByTitle;

  /** Portraits that go by position are placed again for each line, and face the player at first. */
  final boolean tracksListener;

  final boolean portraitsAboveGuis;

  /** The gap under background speech doubles in a high-resolution game. */
  final boolean scalesHeadroom;

  /** Words do not make way for a GUI that is wholly transparent. */
  final boolean ignoresClearGuis;

  /** A portrait's first frame plays its sound. */
  final boolean soundsFirstFrame;

  /** A text's length is that of its UTF-8, as it is in every game that was written in Unicode. */
  final boolean countsBytes;

  /** A text is as high as its font's letters, even if the font's lines are set closer. */
  final boolean measuresWholeFont;

  /** Lip sync by text runs a little faster. */
  final boolean quickerLipSync;

  /** Words do not make way for a GUI that reaches off the screen. */
  final boolean ignoresCutOffGuis;

  /** Words keep a margin from every edge, and GUIs in their way are judged by the screen's size. */
  final boolean keepsMargins;

  public SpeechRules(Game game) {
    closesMouthAtEnd = Vintage.isAtLeast(game, "3.3");
    timesBarByTitle = Vintage.isAtLeast(game, "3.3") && !Vintage.isAtLeast(game, "3.5");
    tracksListener = Vintage.isAtLeast(game, "3.4");
    portraitsAboveGuis = Vintage.isAtLeast(game, "3.4.1");
    scalesHeadroom = Vintage.isAtLeast(game, "3.5");
    ignoresClearGuis = Vintage.isAtLeast(game, "3.5.1");
    soundsFirstFrame = Vintage.isAtLeast(game, "3.6");
    countsBytes =
        Vintage.isAtLeast(game, "3.6") && game.getSettings().getLegacyCodePage().isEmpty();
    quickerLipSync = Vintage.isAtLeast(game, "3.6.1");
    ignoresCutOffGuis = Vintage.isAtLeast(game, "3.6.1");
    keepsMargins = Vintage.isAtLeast(game, "3.6.2");
    measuresWholeFont = Vintage.isAtLeast(game, "3.6") && !Vintage.isAtLeast(game, "3.6.2");
  }
}
