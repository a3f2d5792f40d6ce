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
 * its type, or else zero.
 */
final class Construction {
  private final List<Object> services;
  private final Map<Class<?>, Constructor<?>> chosen = new HashMap<>();

  Construction(List<Object> services) {
    this.services = services;
  }

  /** Returns the longest of the constructors with the fewest parameters that must be guessed. */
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

  /** Returns the argument for a parameter that no saved field fills. */
  @Nullable
  Object standIn(Parameter parameter) {
    Class<?> type = parameter.getType();
    if (type.isArray()) {
      return Array.newInstance(type.getComponentType(), 0);
    }
    Optional<Object> value =
        type == String.class
            ? Optional.of("")
            : type.isPrimitive() ? Scalars.restore(0, type) : service(type);
    return value.isPresent() ? value.get() : null;
  }

  private Optional<Object> service(Class<?> type) {
    return services.stream().filter(service -> service.getClass() == type).findFirst();
  }
}
