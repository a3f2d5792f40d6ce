package org.questwright.compiler.memo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A cache of results by name. Each is kept for as long as the inputs that it was made from stay
 * equal.
 */
public final class Memo<@NonNull V> {
  /** A cached result, with the inputs that it was made from. */
  private record Result<@NonNull V>(List<?> inputs, V value) {}

  /**
   * Wraps an input of a cached result so that it is compared by identity, where comparing by value
   * would cost too much.
   */
  private static final class Same {
    private final Object input;

    Same(Object input) {
      this.input = input;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Same same && same.input == input;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(input);
    }
  }

  private Map<String, Result<V>> earlier = new HashMap<>();
  private Map<String, Result<V>> current = new HashMap<>();

  /** Marks an input that counts as unchanged only while it is this very object. */
  public static Object same(Object input) {
    return new Same(input);
  }

  /** Starts a pass, and forgets the results that the last one did not ask for. */
  public void nextPass() {
    earlier = current;
    current = new HashMap<>();
  }

  public V get(String name, List<?> inputs, Supplier<V> work) {
    Result<V> known = current.containsKey(name) ? current.get(name) : earlier.get(name);
    if (known == null || !known.inputs().equals(inputs)) {
      known = new Result<>(inputs, work.get());
    }
    current.put(name, known);
    return known.value();
  }
}
