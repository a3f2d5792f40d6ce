package org.questwright.script.runtime.state;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;

/** The declared type of a saved field or of a container's elements, with its type arguments. */
public final class ValueType {
  private static final Map<Class<?>, Class<?>> WRAPPERS =
      Map.of(
          boolean.class, Boolean.class,
          byte.class, Byte.class,
          char.class, Character.class,
          short.class, Short.class,
          int.class, Integer.class,
          long.class, Long.class,
          float.class, Float.class,
          double.class, Double.class);

  private final Class<?> javaType;
  private final Class<?> boxedType;
  private final List<ValueType> arguments;
  private final @Nullable IntFunction<Object> arrayFactory;

  private ValueType(
      Class<?> javaType, List<ValueType> arguments, @Nullable IntFunction<Object> arrayFactory) {
    this.javaType = javaType;
    this.arguments = arguments;
    this.arrayFactory = arrayFactory;
    boxedType = WRAPPERS.getOrDefault(javaType, javaType);
  }

  /** Describes any type but an array's. A collection has one argument, and a map two. */
  public static ValueType of(Class<?> javaType, ValueType... arguments) {
    return new ValueType(javaType, List.of(arguments), null);
  }

  /** Describes an array type, given a function that makes such an array of any length. */
  public static ValueType array(Class<?> javaType, ValueType element, IntFunction<Object> factory) {
    return new ValueType(javaType, List.of(element), factory);
  }

  public Class<?> javaType() {
    return javaType;
  }

  /** Returns the wrapper class of a primitive type, and otherwise the type itself. */
  public Class<?> boxedType() {
    return boxedType;
  }

  /** Returns the types of an array's or collection's elements, or of a map's keys and values. */
  public List<ValueType> arguments() {
    return arguments;
  }

  /** Returns the type of an array's or collection's elements. */
  public ValueType element() {
    return arguments.get(0);
  }

  public boolean isPrimitive() {
    return boxedType != javaType;
  }

  public boolean isArray() {
    return arrayFactory != null;
  }

  /** Tells whether a field of this type can hold a value, which is boxed if it is primitive. */
  public boolean accepts(@Nullable Object value) {
    return boxedType.isInstance(value);
  }

  /** Makes an array of this array type. */
  public Object newArray(int length) {
    return requireNonNull(requireNonNull(arrayFactory).apply(length));
  }
}
