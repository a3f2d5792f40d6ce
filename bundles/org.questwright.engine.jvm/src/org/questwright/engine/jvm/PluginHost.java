package org.questwright.engine.jvm;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.questwright.api.engine.EnginePlugin;
import org.questwright.engine.bindings.Bindings;
import org.questwright.engine.session.Services;
import org.questwright.script.runtime.program.ScriptHost;

/**
 * Adds to the engine's {@link Bindings} the API objects of classes that the build has not seen,
 * which are those of plug-ins. It constructs them by reflection, each once and when first needed.
 */
final class PluginHost implements ScriptHost {
  private final Services services;
  private final Bindings bindings;
  private final Map<Class<?>, Object> objects = new HashMap<>();
  private final Set<Class<?>> unfinished = new LinkedHashSet<>();

  PluginHost(Services services) {
    this.services = services;
    bindings = new Bindings(services);
  }

  @Override
  public <T> T api(Class<T> type) {
    return type.cast(object(type));
  }

  @Override
  public Object thing(ThingKind kind, int number, int owner) {
    return bindings.thing(kind, number, owner);
  }

  private Object object(Class<?> type) {
    Optional<Object> known = bindings.find(type);
    if (known.isPresent()) {
      return known.get();
    }
    Object object = objects.get(type);
    if (object == null) {
      if (!unfinished.add(type)) {
        throw new IllegalStateException(type + " needs itself, by way of " + unfinished);
      }
      try {
        object = create(type);
      } catch (ReflectiveOperationException e) {
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      }
      unfinished.remove(type);
      objects.put(type, object);
    }
    return object;
  }

  private Object create(Class<?> type) throws ReflectiveOperationException {
    for (EnginePlugin plugin : services.plugins().objects().values()) {
      if (plugin.getClass() == type) {
        return plugin;
      }
    }
    for (Method accessor : Services.class.getMethods()) {
      if (accessor.getReturnType() == type && accessor.getDeclaringClass() != Object.class) {
        return requireNonNull(accessor.invoke(services));
      }
    }
    Constructor<?>[] constructors = type.getConstructors();
    if (constructors.length != 1) {
      throw new IllegalStateException(
          type + " needs exactly one public constructor, for " + unfinished);
    }
    Object[] arguments =
        Arrays.stream(constructors[0].getGenericParameterTypes()).map(this::argument).toArray();
    return requireNonNull(constructors[0].newInstance(arguments));
  }

  /** A {@code Supplier} of an object breaks a cycle. */
  private Object argument(Type type) {
    if (type instanceof ParameterizedType generic && generic.getRawType() == Supplier.class) {
      Class<?> supplied = (Class<?>) generic.getActualTypeArguments()[0];
      Supplier<Object> later = () -> object(supplied);
      return later;
    }
    return object((Class<?>) type);
  }
}
