package org.questwright.playthrough;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.questwright.engine.port.Key;

/** How play-throughs spell the keys of the keyboard, such as {@code PageUp}. */
public final class KeySpelling {
  private KeySpelling() {}

  public static String of(Key key) {
    if (key == Key.LEFT_CONTROL || key == Key.LEFT_SHIFT) {
      return key == Key.LEFT_SHIFT ? "Shift" : "Ctrl";
    }
    return Stream.of(key.name().replace("DIGIT_", "").split("_"))
        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(Collectors.joining());
  }

  public static Stream<Key> all() {
    return Stream.of(Key.values()).filter(key -> key != Key.OTHER);
  }

  public static Optional<Key> find(String name) {
    return all().filter(key -> of(key).equalsIgnoreCase(name)).findFirst();
  }

  /** Returns the character that a key types by itself, or 0. */
  public static int typedBy(Key key) {
    return key == Key.SPACE
        ? ' '
        : of(key).length() == 1 ? Character.toLowerCase(of(key).charAt(0)) : 0;
  }
}
