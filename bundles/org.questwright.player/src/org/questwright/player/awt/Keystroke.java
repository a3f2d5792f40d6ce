package org.questwright.player.awt;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.engine.port.Key;

/**
 * What AWT tells about a key that goes down or comes up. As in AGS, a Latin key is known by what is
 * printed on it. The digits, and the keys of other alphabets, are known by their positions on an
 * American keyboard.
 *
 * @param code one of AWT's {@code VK_} codes
 * @param location one of AWT's {@code KEY_LOCATION_} codes
 * @param scanCode the key's position as a PC keyboard numbers it, or 0 if that is not known
 * @param label what the key types by itself in the current layout, or 0 if that is not known
 * @param character what AWT expects this press to type
 * @param modifiers AWT's {@code _DOWN_MASK} bits
 */
record Keystroke(int code, int location, int scanCode, int label, char character, int modifiers) {
  /** The American layout by scan code, with blanks for the keys that type nothing. */
  private static final String AMERICAN = "  1234567890-=  qwertyuiop[]  asdfghjkl;'` \\zxcvbnm,./";

  /** Unicode has the Latin letters and their accents before Greek, and other alphabets after. */
  private static final int FIRST_GREEK = 0x370;

  /** X11 numbers the keys that type as a PC keyboard does, but from this number on. */
  private static final int FIRST_X11_KEY = 8;

  /** AWT has no getters for these, and tells them only in an event's description. */
  private static final Pattern DETAILS =
      Pattern.compile("rawCode=(\\d{1,9}),primaryLevelUnicode=(\\d{1,9}),scancode=(\\d{1,9})");

  static Keystroke of(KeyEvent event, WindowSystem system) {
    Matcher details = DETAILS.matcher(event.paramString());
    int scanCode = 0;
    int label = 0;
    if (details.find()) {
      label = Integer.parseInt(details.group(2));
      scanCode =
          system == WindowSystem.X11
              ? Math.max(0, Integer.parseInt(details.group(1)) - FIRST_X11_KEY)
              : Integer.parseInt(details.group(3));
    }
    return new Keystroke(
        event.getKeyCode(),
        event.getKeyLocation(),
        scanCode,
        label,
        event.getKeyChar(),
        event.getModifiersEx());
  }

  /** Returns a number that is the same for a key's press and release, and no other key's. */
  long identity() {
    long twin = isRight() || location == KeyEvent.KEY_LOCATION_NUMPAD ? location : 0;
    return twin << Integer.SIZE | (scanCode != 0 ? scanCode : Math.max(code, label) << Byte.SIZE);
  }

  boolean hasControl() {
    return (modifiers & InputEvent.CTRL_DOWN_MASK) != 0;
  }

  boolean hasAlt() {
    return (modifiers & InputEvent.ALT_DOWN_MASK) != 0;
  }

  boolean hasAltGraph() {
    return (modifiers & InputEvent.ALT_GRAPH_DOWN_MASK) != 0;
  }

  boolean hasMeta() {
    return (modifiers & InputEvent.META_DOWN_MASK) != 0;
  }

  Key key() {
    Key named = namedKey();
    int sign = named == Key.OTHER ? sign() : 0;
    if (sign >= 'a' && sign <= 'z') {
      return Key.valueOf(Character.toString(Character.toUpperCase(sign)));
    }
    return sign >= '0' && sign <= '9' ? Key.valueOf("DIGIT_" + (sign - '0')) : named;
  }

  /** Returns the character that tells this key from the others that are {@link Key#OTHER}, or 0. */
  int symbol() {
    return key() == Key.OTHER ? sign() : 0;
  }

  private int sign() {
    if (location == KeyEvent.KEY_LOCATION_NUMPAD) {
      return Keyboard.isText(character) ? character : 0;
    }
    // On X11 the label is that of the key's third level while AltGr is down.
    int own =
        Keyboard.isText(label) && !hasAltGraph() ? Character.toLowerCase(label) : signOfCode();
    char american = scanCode < AMERICAN.length() ? AMERICAN.charAt(scanCode) : ' ';
    boolean byPosition = own >= FIRST_GREEK || Character.isDigit(american) && !isLatinLetter(own);
    return byPosition && american != ' ' ? american : own;
  }

  /** On macOS there is no label. The codes of letters, digits and most signs are ASCII. */
  private int signOfCode() {
    if (code >= KeyEvent.VK_COMMA && code <= KeyEvent.VK_CLOSE_BRACKET) {
      return Character.toLowerCase(code);
    }
    return switch (code) {
      case KeyEvent.VK_QUOTE -> '\'';
      case KeyEvent.VK_BACK_QUOTE -> '`';
      default -> Keyboard.isText(character) ? Character.toLowerCase(character) : 0;
    };
  }

  private Key namedKey() {
    if (code >= KeyEvent.VK_NUMPAD0 && code <= KeyEvent.VK_NUMPAD9) {
      return Key.valueOf("DIGIT_" + (code - KeyEvent.VK_NUMPAD0));
    }
    if (code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F12) {
      return Key.valueOf("F" + (code - KeyEvent.VK_F1 + 1));
    }
    return switch (code) {
      case KeyEvent.VK_LEFT, KeyEvent.VK_KP_LEFT -> Key.LEFT;
      case KeyEvent.VK_RIGHT, KeyEvent.VK_KP_RIGHT -> Key.RIGHT;
      case KeyEvent.VK_UP, KeyEvent.VK_KP_UP -> Key.UP;
      case KeyEvent.VK_DOWN, KeyEvent.VK_KP_DOWN -> Key.DOWN;
      case KeyEvent.VK_HOME -> Key.HOME;
      case KeyEvent.VK_END -> Key.END;
      case KeyEvent.VK_PAGE_UP -> Key.PAGE_UP;
      case KeyEvent.VK_PAGE_DOWN -> Key.PAGE_DOWN;
      case KeyEvent.VK_CLEAR, KeyEvent.VK_BEGIN -> Key.PAD_CENTER;
      case KeyEvent.VK_INSERT -> Key.INSERT;
      case KeyEvent.VK_DELETE -> Key.DELETE;
      case KeyEvent.VK_SPACE -> Key.SPACE;
      case KeyEvent.VK_ENTER -> Key.ENTER;
      case KeyEvent.VK_TAB -> Key.TAB;
      case KeyEvent.VK_BACK_SPACE -> Key.BACKSPACE;
      case KeyEvent.VK_ESCAPE -> Key.ESCAPE;
      case KeyEvent.VK_SHIFT -> isRight() ? Key.RIGHT_SHIFT : Key.LEFT_SHIFT;
      case KeyEvent.VK_CONTROL -> isRight() ? Key.RIGHT_CONTROL : Key.LEFT_CONTROL;
      case KeyEvent.VK_ALT -> isRight() ? Key.RIGHT_ALT : Key.ALT;
      case KeyEvent.VK_ALT_GRAPH -> Key.RIGHT_ALT;
      default -> Key.OTHER;
    };
  }

  private boolean isRight() {
    return location == KeyEvent.KEY_LOCATION_RIGHT;
  }

  private static boolean isLatinLetter(int sign) {
    return sign >= 'a' && sign <= 'z';
  }
}
