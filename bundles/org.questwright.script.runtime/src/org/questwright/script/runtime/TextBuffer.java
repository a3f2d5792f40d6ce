package org.questwright.script.runtime;

import java.util.Arrays;
import org.questwright.script.runtime.state.Restores;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;

/** An old-style {@code string}: a text that functions overwrite in place. */
@SavedType("TextBuffer")
public final class TextBuffer {
  /** The most characters that fit. AGS gives a buffer 200 bytes, and one ends the text. */
  public static final int CAPACITY = 199;

  @Saved("characters")
  final char[] characters;

  /** Makes an empty buffer. */
  public TextBuffer() {
    this(new char[CAPACITY + 1]);
  }

  @Restores
  TextBuffer(char[] characters) {
    this.characters = characters;
  }

  /** Returns a buffer that holds a text, however long it is. */
  public static TextBuffer of(String text) {
    return over(Arrays.copyOf(text.toCharArray(), Math.max(text.length(), CAPACITY) + 1));
  }

  /** Returns a view of a script's {@code char} array, in which a zero ends the text. */
  public static TextBuffer over(char[] characters) {
    return new TextBuffer(characters);
  }

  char[] characters() {
    return characters;
  }

  public String get() {
    int length = 0;
    while (length < characters.length && characters[length] != 0) {
      length++;
    }
    return new String(characters, 0, length);
  }

  /** Replaces the text with as much of the new one as fits. */
  public void set(String value) {
    int length = Math.min(value.length(), characters.length - 1);
    value.getChars(0, length, characters, 0);
    characters[length] = 0;
  }

  @Override
  public String toString() {
    return get();
  }
}
