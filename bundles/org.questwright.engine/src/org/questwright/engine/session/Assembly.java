package org.questwright.engine.session;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;

/**
 * Makes the parts of one running game, each once and when first needed. A part has one public
 * constructor, whose parameters are other parts; a {@code Supplier} of one breaks a cycle.
 */
final class Assembly {
  private final Map<Class<?>, Object> parts = new HashMap<>();
  private final Map<Class<?>, Supplier<Object>> recipes = new HashMap<>();
  private final Set<Class<?>> unfinished = new LinkedHashSet<>();

  /** Says how to get a part that its constructor alone does not make. */
  void provide(Class<?> type, Supplier<Object> recipe) {
    recipes.put(type, recipe);
  }

  <T> @NonNull T get(Class<T> type) {
    Object part = parts.get(type);
    if (part == null) {
      if (!unfinished.add(type)) {
        throw new IllegalStateException(type + " needs itself, by way of " + unfinished);
      }
      Supplier<Object> recipe = recipes.get(type);
      part = recipe == null ? construct(type) : recipe.get();
      unfinished.remove(type);
      parts.put(type, part);
    }
    return requireNonNull(type.cast(part));
  }

  private Object construct(Class<?> type) {
    Constructor<?>[] constructors = type.getConstructors();
    if (constructors.length != 1) {
      throw new IllegalStateException(
          type + " needs exactly one public constructor, for " + unfinished);
    }
    Object[] arguments =
        Arrays.stream(constructors[0].getGenericParameterTypes()).map(this::argument).toArray();
    try {
      return requireNonNull(constructors[0].newInstance(arguments));
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private Object argument(java.lang.reflect.Type type) {
    if (type instanceof ParameterizedType generic && generic.getRawType() == Supplier.class) {
      Class<?> supplied = (Class<?>) generic.getActualTypeArguments()[0];
      Supplier<Object> later = () -> get(supplied);
      return later;
    }
    return get((Class<?>) type);
  }
}
