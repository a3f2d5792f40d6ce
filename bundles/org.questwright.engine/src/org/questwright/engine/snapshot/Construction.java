package org.questwright.engine.snapshot;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Makes the objects of a saved game with their own constructors, so that fields which the save does
 * not have get their defaults. A parameter takes the saved field of its name, or else a service of
 * its type.
 */
final class Construction {
  private final List<Object> services;
  private final Map<Class<?>, Constructor<?>> chosen = new HashMap<>();

  Construction(List<Object> services) {
    this.services = services;
  }

  /** Returns the longest of the constructors with the fewest parameters that nothing fills. */
  Constructor<?> constructor(Shape shape) {
    return chosen.computeIfAbsent(
        shape.type(),
        type -> {
          Constructor<?> best =
              Arrays.stream(type.getDeclaredConstructors())
                  .min(
                      Comparator.<Constructor<?>>comparingLong(
                              each ->
                                  Arrays.stream(each.getParameters())
                                      .filter(
                                          parameter ->
                                              !shape.fields().containsKey(parameter.getName())
                                                  && service(parameter.getType()).isEmpty())
                                      .count())
                          .thenComparingInt(each -> -each.getParameterCount()))
                  .orElseThrow();
          best.setAccessible(true);
          return best;
        });
  }

  /** Returns a service, or the empty value of a field that is newer than the save. */
  @Nullable
  Object unsaved(Shape shape, Parameter parameter) {
    Class<?> type = parameter.getType();
    if (!shape.fields().containsKey(parameter.getName())) {
      return service(type)
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      "nothing is saved for " + parameter + " of " + shape.type()));
    }
    if (type.isArray()) {
      return Array.newInstance(type.getComponentType(), 0);
    }
    Optional<Object> value =
        type == String.class
            ? Optional.of("")
            : type.isPrimitive() ? Scalars.restore(0, type) : Optional.empty();
    return value.isPresent() ? value.get() : null;
  }

  private Optional<Object> service(Class<?> type) {
    return services.stream().filter(service -> service.getClass() == type).findFirst();
  }
}
