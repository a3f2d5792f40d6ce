package org.questwright.engine.speech;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.world.CharacterState;
import org.questwright.model.game.View;

/**
 * Something that a character says or thinks. Measures are pixels, or negative to be chosen.
 *
 * @param line the translated text, which may start with a voice cue
 * @param source the text as the script gave it, by which AGS times the line
 */
public record Utterance(
    CharacterState speaker, String line, String source, boolean thought, int x, int y, int width) {
  public static Utterance said(CharacterState speaker, String line) {
    return said(speaker, line, line);
  }

  public static Utterance said(CharacterState speaker, String line, String source) {
    return new Utterance(speaker, line, source, false, -1, -1, -1);
  }

  public static Utterance thought(CharacterState speaker, String line, String source) {
    return new Utterance(speaker, line, source, true, -1, -1, -1);
  }

  /** Returns this utterance, placed at a point of the screen. */
  public Utterance at(int left, int top, int widest) {
    return new Utterance(speaker, line, source, thought, left, top, widest);
  }

  /** Returns the view in which it is spoken or thought. */
  @Nullable
  View view() {
    return thought ? speaker.thinkView : speaker.speechView;
  }
}
