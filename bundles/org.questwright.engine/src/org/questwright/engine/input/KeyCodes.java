package org.questwright.engine.input;

import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;
import org.questwright.engine.world.InputEnums;

/** The numbers that scripts know keys by. Special keys are 300 plus their PC scan code. */
public final class KeyCodes {
  public static final int BACKSPACE = 8;
  public static final int ENTER = 13;
  public static final int ESCAPE = 27;
  public static final int F3 = 361;
  public static final int F12 = 434;
  private static final int RIGHT_ALT = 420;
  private static final int ALT_LETTERS = 300;
  private static final int LAST_LATIN_1 = 0xFF;

  private KeyCodes() {}

  /**
   * Returns the code that a press sends to {@code on_key_press}, or 0 if it sends none.
   *
   * @param plain the key's code by itself
   */
  static int ofPress(int plain, int typed, boolean control, boolean alt) {
    // Control and Alt together are AltGr, which types characters.
    if (plain >= 'A' && plain <= 'Z' && control != alt) {
      return plain - 'A' + 1 + (control ? 0 : ALT_LETTERS);
    }
    if (!isPrintable(typed)) {
      return isModifier(plain) ? 0 : plain;
    }
    if (typed > LAST_LATIN_1) {
      // These have no codes. A letter of another alphabet stands for its key.
      return Character.isLetter(typed) ? plain : 0;
    }
    return typed >= 'a' && typed <= 'z' ? typed - 'a' + 'A' : typed;
  }

  /** Returns the code of a key by itself, or 0. */
  static int plain(InputEvent.KeyChanged change) {
    if (change.key() != Key.OTHER) {
      return of(change.key());
    }
    return change.symbol() == 0 ? unshifted(change.typed()) : ascii(change.symbol());
  }

  /** Returns the press that a script means by a code. */
  static Input.KeyPress imitated(int code, int modifiers) {
    boolean control = code >= 1 && code <= 26 && code != BACKSPACE && code != '\t' && code != ENTER;
    if (control || code > ALT_LETTERS && code <= ALT_LETTERS + 26) {
      return new Input.KeyPress(
          code,
          0,
          code % ALT_LETTERS - 1 + 'A',
          modifiers | (control ? InputEnums.Modifiers.CONTROL : InputEnums.Modifiers.ALT));
    }
    boolean letter = code >= 'A' && code <= 'Z';
    if (letter && (modifiers & (InputEnums.Modifiers.CONTROL | InputEnums.Modifiers.ALT)) != 0) {
      return new Input.KeyPress(
          code - 'A' + 1 + ((modifiers & InputEnums.Modifiers.CONTROL) != 0 ? 0 : ALT_LETTERS),
          0,
          code,
          modifiers);
    }
    int typed =
        letter && (modifiers & InputEnums.Modifiers.SHIFT) == 0
            ? code - 'A' + 'a'
            : code < 127 && isPrintable(code) ? code : 0;
    return new Input.KeyPress(isModifier(code) ? 0 : code, typed, code, modifiers);
  }

  /** Returns the code of the key that types a sign on an American keyboard, or 0. */
  private static int unshifted(int typed) {
    int place = "~_+{}|:\"<>?".indexOf(typed);
    return place >= 0 ? "`-=[]\\;',./".charAt(place) : ascii(typed);
  }

  private static int ascii(int character) {
    return character < 127 && isPrintable(character) ? Character.toUpperCase(character) : 0;
  }

  static boolean isModifier(int code) {
    return code >= of(Key.LEFT_SHIFT) && code <= of(Key.ALT) || code == RIGHT_ALT;
  }

  static boolean isPrintable(int typed) {
    return typed >= ' ' && !Character.isISOControl(typed);
  }

  /** Returns the code of a key by itself, or 0. */
  public static int of(Key key) {
    if (isLetter(key)) {
      return 'A' + key.ordinal() - Key.A.ordinal();
    }
    if (isBetween(key, Key.DIGIT_0, Key.DIGIT_9)) {
      return '0' + key.ordinal() - Key.DIGIT_0.ordinal();
    }
    if (isBetween(key, Key.F1, Key.F10)) {
      return 359 + key.ordinal() - Key.F1.ordinal();
    }
    return switch (key) {
      case BACKSPACE -> BACKSPACE;
      case TAB -> 9;
      case ENTER -> ENTER;
      case ESCAPE -> ESCAPE;
      case SPACE -> ' ';
      case HOME -> 371;
      case UP -> 372;
      case PAGE_UP -> 373;
      case LEFT -> 375;
      case PAD_CENTER -> 376;
      case RIGHT -> 377;
      case END -> 379;
      case DOWN -> 380;
      case PAGE_DOWN -> 381;
      case INSERT -> 382;
      case DELETE -> 383;
      case LEFT_SHIFT -> 403;
      case RIGHT_SHIFT -> 404;
      case LEFT_CONTROL -> 405;
      case RIGHT_CONTROL -> 406;
      case ALT -> 407;
      case RIGHT_ALT -> RIGHT_ALT;
      case F11 -> 433;
      case F12 -> F12;
      default -> 0;
    };
  }

  private static boolean isLetter(Key key) {
    return isBetween(key, Key.A, Key.Z);
  }

  private static boolean isBetween(Key key, Key first, Key last) {
    return key.compareTo(first) >= 0 && key.compareTo(last) <= 0;
  }
}
