package org.questwright.snapshot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.snapshot.Snapshot.Fields;

/**
 * A change to the saved objects of one of the engine's types, which brings them from one version of
 * the save format to the next. Types and fields are named by their keys.
 */
public final class Migration {
  private final String type;
  private final UnaryOperator<Fields> change;

  private Migration(String type, UnaryOperator<Fields> change) {
    this.type = type;
    this.change = change;
  }

  public static Migration renameType(String from, String to) {
    return new Migration(from, object -> new Fields(to, object.keys(), object.values()));
  }

  /** Renames a field of a type. A field that subclasses inherit must be renamed in each of them. */
  public static Migration renameField(String type, String from, String to) {
    return new Migration(
        type,
        object ->
            new Fields(
                type,
                object.keys().stream().map(key -> key.equals(from) ? to : key).toList(),
                object.values()));
  }

  /**
   * Converts the number, truth value or text in a field. A value of another class is left as it is.
   *
   * @param from the class of the saved values, which is {@code Integer} for all narrower numbers
   */
  public static <@NonNull T> Migration convertValue(
      String type, String field, Class<T> from, Function<T, Object> conversion) {
    return new Migration(
        type,
        object -> {
          int index = object.keys().indexOf(field);
          if (index < 0 || !from.isInstance(object.values().get(index))) {
            return object;
          }
          List<@Nullable Object> values = new ArrayList<>(object.values());
          values.set(
              index,
              Scalars.widened(conversion.apply(requireNonNull(from.cast(values.get(index))))));
          return new Fields(type, object.keys(), values);
        });
  }

  Fields apply(Fields object) {
    return object.type().equals(type) ? change.apply(object) : object;
  }
}
