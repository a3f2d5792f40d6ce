package org.questwright.script.runtime.values;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where the characters of a long text start. Counting them takes a pass over the text, so the last
 * few texts' results are kept, and a loop over a text's characters takes linear time.
 */
final class CharacterIndex {
  /** Shorter texts are counted faster than they are looked up. */
  static final int WORTH_KEEPING = 32;

  /** Games that share it may replace each other's entries, which costs only time. */
  private static final AtomicReferenceArray<@Nullable CharacterIndex> RECENT =
      new AtomicReferenceArray<>(8);

  private static final AtomicInteger MADE = new AtomicInteger();

  private final WeakReference<String> text;
  private final int length;

  /** The offset of each character and of the end, or nothing if none takes two chars. */
  private final int[] offsets;

  private CharacterIndex(String text) {
    this.text = new WeakReference<>(text);
    length = text.codePointCount(0, text.length());
    offsets = new int[length == text.length() ? 0 : length + 1];
    for (int index = 1; index < offsets.length; index++) {
      offsets[index] = text.offsetByCodePoints(offsets[index - 1], 1);
    }
  }

  static CharacterIndex of(String text) {
    int newest = MADE.get();
    for (int age = 0; age < RECENT.length(); age++) {
      CharacterIndex known = RECENT.get(Math.floorMod(newest - age, RECENT.length()));
      if (known != null && known.text.refersTo(text)) {
        return known;
      }
    }
    CharacterIndex made = new CharacterIndex(text);
    RECENT.set(Math.floorMod(MADE.incrementAndGet(), RECENT.length()), made);
    return made;
  }

  int length() {
    return length;
  }

  int offset(int index) {
    return offsets.length == 0 ? index : offsets[index];
  }
}
