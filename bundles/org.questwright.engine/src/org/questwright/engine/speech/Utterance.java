package org.questwright.engine.speech;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.world.CharacterState;
import org.questwright.model.game.View;

/**
 * Something that a character says or thinks. Measures are pixels, or negative to be chosen.
 *
 * @param line the translated text, which may start with a voice cue
 */
public record Utterance(
    CharacterState speaker, String line, boolean thought, int x, int y, int width) {
  public static Utterance said(CharacterState speaker, String line) {
    return new Utterance(speaker, line, false, -1, -1, -1);
  }

  public static Utterance thought(CharacterState speaker, String line) {
    return new Utterance(speaker, line, true, -1, -1, -1);
  }

  /** Returns the view in which it is spoken or thought. */
  @Nullable
  View view() {
    return thought ? speaker.thinkView : speaker.speechView;
  }
}
