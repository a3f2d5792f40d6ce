package org.questwright.plugins;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.state.EnumeratedType;
import org.questwright.script.runtime.state.ObjectType;
import org.questwright.script.runtime.state.StateField;
import org.questwright.script.runtime.state.StateType;
import org.questwright.script.runtime.state.ValueType;

/**
 * Describes the saved state of an engine plug-in by reflection, as {@link EnginePlugin} promises.
 * The keys are the names of its classes, fields and constants.
 */
public final class PluginStateTypes {
  /** A final field of one of these names tells which thing an object stands for. */
  private static final List<String> IDENTITY_NAMES = List.of("definition", "number", "id");

  private final Set<Class<?>> seen = new HashSet<>();
  private final List<StateType> types = new ArrayList<>();

  private PluginStateTypes() {}

  /**
   * Follows the fields of a plug-in's class, and of the script types that are nested in it.
   *
   * @throws IllegalArgumentException if one has a type that cannot be saved
   */
  public static List<StateType> of(Class<?> plugin) {
    PluginStateTypes found = new PluginStateTypes();
    PluginClasses.saved(plugin).forEach(root -> found.addClass(root, "the roots"));
    return found.types;
  }

  private void add(ValueType declared, String place) {
    Class<?> type = declared.boxedType();
    if (!declared.arguments().isEmpty()) {
      declared.arguments().forEach(argument -> add(argument, place));
    } else if (!Number.class.isAssignableFrom(type)
        && !List.of(Object.class, String.class, Boolean.class, Character.class, Enum.class)
            .contains(type)) {
      addClass(type, place);
    }
  }

  private void addClass(Class<?> type, String place) {
    if (type.getModule().isNamed() || type.getName().startsWith("org.questwright.api.")) {
      throw new IllegalArgumentException(type + " cannot be saved, in " + place);
    } else if (!seen.add(type)) {
      return;
    } else if (type.isEnum()) {
      List<Enum<?>> constants =
          Arrays.<Object>stream(type.getEnumConstants())
              .<Enum<?>>map(constant -> (Enum<?>) constant)
              .toList();
      types.add(
          new EnumeratedType(
              keyOf(type), type, constants, constants.stream().map(Enum::name).toList()));
      return;
    }
    Map<String, Field> fields = ReflectiveAccess.savedFields(type, false);
    ObjectType described = describe(type, fields);
    types.add(described);
    described.fields().forEach(field -> add(field.type(), String.valueOf(fields.get(field.key()))));
    if (type.isSealed()) {
      Stream.of(type.getPermittedSubclasses()).forEach(subclass -> addClass(subclass, place));
    }
  }

  private static ObjectType describe(Class<?> type, Map<String, Field> fields) {
    String identity =
        IDENTITY_NAMES.stream().filter(name -> isFinal(fields.get(name))).findFirst().orElse("");
    List<StateField> described = new ArrayList<>();
    fields.forEach(
        (name, field) -> {
          StateField.Kind kind = isFinal(field) ? StateField.Kind.FINAL : StateField.Kind.MUTABLE;
          described.add(
              new StateField(
                  name,
                  ReflectiveAccess.describe(field.getGenericType()),
                  name.equals(identity) ? StateField.Kind.IDENTITY : kind));
        });
    Optional<Constructor<?>> constructor = constructorOf(type, fields.keySet());
    return new ObjectType(
        keyOf(type),
        type,
        described,
        constructor.map(
            chosen ->
                Stream.of(chosen.getParameters()).map(each -> describe(each, fields)).toList()),
        new ReflectiveAccess(type, fields.values(), constructor));
  }

  private static StateField describe(Parameter parameter, Map<String, Field> fields) {
    Field field = fields.get(parameter.getName());
    return new StateField(
        parameter.getName(),
        field == null ? ReflectiveAccess.describe(parameter.getType()) : typeOf(parameter, field),
        StateField.Kind.FINAL);
  }

  /** A parameter may have a wildcard, unlike the field that it fills. */
  private static ValueType typeOf(Parameter parameter, Field field) {
    try {
      return ReflectiveAccess.describe(parameter.getParameterizedType());
    } catch (IllegalArgumentException wildcard) {
      return ReflectiveAccess.describe(field.getGenericType());
    }
  }

  /** Returns the longest of the constructors with the fewest parameters that no field fills. */
  private static Optional<Constructor<?>> constructorOf(Class<?> type, Set<String> fields) {
    if (Modifier.isAbstract(type.getModifiers())) {
      return Optional.empty();
    }
    return Stream.of(type.getDeclaredConstructors())
        .min(
            Comparator.<Constructor<?>>comparingLong(
                    each ->
                        Stream.of(each.getParameters())
                            .filter(parameter -> !fields.contains(parameter.getName()))
                            .count())
                .thenComparingInt(each -> -each.getParameterCount()));
  }

  /** A class keeps its package, so that it is unlike all others, unless that is Questwright's. */
  private static String keyOf(Class<?> type) {
    String name = type.getName();
    return name.startsWith("org.questwright.") || name.startsWith("script.")
        ? name.substring(name.lastIndexOf('.') + 1)
        : name;
  }

  private static boolean isFinal(@Nullable Field field) {
    return field != null && Modifier.isFinal(field.getModifiers());
  }
}
