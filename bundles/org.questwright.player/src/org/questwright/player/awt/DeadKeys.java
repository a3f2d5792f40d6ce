package org.questwright.player.awt;

import java.awt.event.KeyEvent;
import java.text.Normalizer;

/**
 * Puts a dead key's accent on the next letter. Systems do that themselves, except X11 when it has
 * no input method. A letter that has its accent already is left as it is.
 */
final class DeadKeys {
  /** The combining accents, in the order of AWT's codes from {@code VK_DEAD_GRAVE} on. */
  private static final int[] COMBINING = {
    0x300, 0x301, 0x302, 0x303, 0x304, 0x306, 0x307, 0x308, 0x30A, 0x30B, 0x30C, 0x327, 0x328
  };

  /** What each types when a space follows it. */
  private static final String ALONE = "`'^~¯˘˙\"°˝ˇ¸˛";

  private static final int NONE = -1;

  private int accent = NONE;

  static boolean isDead(int code) {
    return code >= KeyEvent.VK_DEAD_GRAVE && code <= KeyEvent.VK_DEAD_OGONEK;
  }

  void press(int code) {
    accent = code - KeyEvent.VK_DEAD_GRAVE;
  }

  void forget() {
    accent = NONE;
  }

  /** Returns a character with the accent that waits, if there is such a character. */
  int compose(int typed) {
    int waiting = accent;
    forget();
    if (waiting == NONE) {
      return typed;
    }
    if (typed == ' ') {
      return ALONE.charAt(waiting);
    }
    String both = Character.toString(typed) + Character.toString(COMBINING[waiting]);
    String composed = Normalizer.normalize(both, Normalizer.Form.NFC);
    return composed.length() == 1 ? composed.charAt(0) : typed;
  }
}
