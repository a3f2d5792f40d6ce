package org.questwright.engine.input;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.questwright.engine.port.InputEvent.KeyChanged;
import org.questwright.engine.port.Key;
import org.questwright.engine.world.InputEnums.Modifiers;

/** Tracks which keys are down, and turns a key event into the codes that scripts get. */
final class KeyboardState {
  private final BitSet keysDown = new BitSet();

  /** The presses of the keys without a name that are down, by their symbols. */
  private final Map<Integer, Input.KeyPress> otherKeysDown = new HashMap<>();

  /** Takes in a change, and returns what the key means when it is pressed now. */
  Input.KeyPress apply(KeyChanged change) {
    int plain = KeyCodes.plain(change);
    if (change.key() != Key.OTHER) {
      keysDown.set(plain, change.down());
    }
    Input.KeyPress press = meaning(change, plain);
    if (change.key() == Key.OTHER && change.down()) {
      otherKeysDown.put(change.symbol(), press);
    } else if (change.key() == Key.OTHER) {
      otherKeysDown.remove(change.symbol());
    }
    return press;
  }

  /** A key with two signs is down under its own code, and under that of the sign it has typed. */
  boolean isDown(int code) {
    if (code <= 0) {
      return false;
    }
    for (Input.KeyPress press : otherKeysDown.values()) {
      if (press.plain() == code || press.code() == code) {
        return true;
      }
    }
    return keysDown.get(code);
  }

  /** Returns the code of each key that is down, in order. */
  int[] codesDown() {
    IntStream others =
        otherKeysDown.values().stream()
            .mapToInt(press -> press.plain() != 0 ? press.plain() : press.code());
    return IntStream.concat(keysDown.stream(), others)
        .filter(code -> code > 0)
        .distinct()
        .sorted()
        .toArray();
  }

  void releaseAll() {
    keysDown.clear();
    otherKeysDown.clear();
  }

  /**
   * Alt with a key's own letter or digit is a shortcut. With another character it is AltGr or the
   * Option key of macOS, which type. The left Option key makes the shortcut too, as in AGS.
   */
  private Input.KeyPress meaning(KeyChanged change, int plain) {
    int character = change.typed();
    boolean own = change.key() != Key.OTHER && Character.toUpperCase(character) == plain;
    boolean control = isHeld(Key.LEFT_CONTROL) || isHeld(Key.RIGHT_CONTROL);
    boolean alt = isHeld(Key.ALT) || isHeld(Key.RIGHT_ALT);
    boolean types = KeyCodes.isPrintable(character) && (control == alt || alt && !own);
    boolean altGraph = types && !control && !isHeld(Key.ALT);
    int code = KeyCodes.ofPress(plain, character, control, alt && !altGraph);
    return new Input.KeyPress(code, types ? character : 0, plain, modifiers());
  }

  private int modifiers() {
    return (isHeld(Key.LEFT_SHIFT) ? Modifiers.LEFT_SHIFT : 0)
        | (isHeld(Key.RIGHT_SHIFT) ? Modifiers.RIGHT_SHIFT : 0)
        | (isHeld(Key.LEFT_CONTROL) ? Modifiers.LEFT_CONTROL : 0)
        | (isHeld(Key.RIGHT_CONTROL) ? Modifiers.RIGHT_CONTROL : 0)
        | (isHeld(Key.ALT) ? Modifiers.LEFT_ALT : 0)
        | (isHeld(Key.RIGHT_ALT) ? Modifiers.RIGHT_ALT : 0);
  }

  private boolean isHeld(Key modifier) {
    return keysDown.get(KeyCodes.of(modifier));
  }
}
