package org.questwright.compiler.memo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;

/** Results by name, each of which is kept for as long as what it was made from stays equal. */
public final class Memo<@NonNull V> {
  private record Result<@NonNull V>(List<?> inputs, V value) {}

  /** Compares by identity what would be too large to compare by value. */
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

  /** Starts a round, and forgets the results that the last one did not ask for. */
  public void nextRound() {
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
