package org.questwright.aids;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.questwright.engine.port.Key;

/** The key that switches an aid, and whether Shift is held with it. */
public record Shortcut(Key key, boolean shift) {
  private static final String SHIFT = "shift+";

  /** Returns the name of every shortcut, such as {@code shift+f1} and {@code tab}. */
  public static List<String> names() {
    List<String> keys =
        Stream.concat(EnumSet.range(Key.F1, Key.F12).stream(), Stream.of(Key.TAB, Key.SPACE))
            .map(key -> key.name().toLowerCase(Locale.ROOT))
            .toList();
    return Stream.concat(keys.stream().map(key -> SHIFT + key), keys.stream()).toList();
  }

  /** Returns the shortcut that has one of the {@link #names}. */
  public static Optional<Shortcut> named(String name) {
    if (!names().contains(name)) {
      return Optional.empty();
    }
    Key key = Key.valueOf(name.replace(SHIFT, "").toUpperCase(Locale.ROOT));
    return Optional.of(new Shortcut(key, name.startsWith(SHIFT)));
  }
}
