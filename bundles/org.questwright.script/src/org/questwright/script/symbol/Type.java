package org.questwright.script.symbol;

import org.questwright.script.runtime.catalog.ApiValueType;

/** The type of a value or variable. Its {@code toString} is how scripts write it. */
public sealed interface Type permits Primitive, EnumType, StructType, ArrayType {
  /** Tells whether values are whole numbers, which all mix freely. */
  default boolean isWhole() {
    return this == Primitive.INT
        || this == Primitive.SHORT
        || this == Primitive.CHAR
        || this instanceof EnumType;
  }

  /** Tells whether this is {@code String}. */
  default boolean isString() {
    return this instanceof StructType struct
        && struct.javaClass().isPresent()
        && struct.javaClass().get().equals(ApiValueType.STRING);
  }

  /** Tells whether values can be read as a text. */
  default boolean isText() {
    return isString()
        || this == Primitive.TEXT
        || this == Primitive.BUFFER
        || this instanceof ArrayType array
            && !array.isDynamic()
            && array.element() == Primitive.CHAR;
  }

  /** Tells whether values refer to something else, and can be null. */
  default boolean isPointer() {
    return this == Primitive.NULL
        || this instanceof StructType struct && struct.isManaged()
        || this instanceof ArrayType array && array.isDynamic();
  }

  /** Returns how many numbers and pointers a variable of this type holds. */
  default long size() {
    if (this instanceof ArrayType array && !array.isDynamic()) {
      return array.length() * Math.min(array.element().size(), Integer.MAX_VALUE);
    }
    return this instanceof StructType struct && !struct.isManaged() ? struct.fieldsSize() : 1;
  }

  /** Tells whether a variable owns its contents, which are made with it and never replaced. */
  default boolean isAggregate() {
    return this == Primitive.BUFFER
        || (this instanceof StructType || this instanceof ArrayType) && !isPointer();
  }
}
