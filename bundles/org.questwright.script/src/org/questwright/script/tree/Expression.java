package org.questwright.script.tree;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.ArrayType;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;

/** An expression of a checked script, with its type and its place in the text. */
public sealed interface Expression {
  Type type();

  Span span();

  /** Stands in for an expression whose error has been reported. */
  record Invalid(Span span) implements Expression {
    @Override
    public Type type() {
      return Primitive.UNKNOWN;
    }
  }

  /** An {@code Integer}, a {@code Float}, a {@code String} or null, known before the game runs. */
  record Constant(@Nullable Object value, Type type, Span span) implements Expression {}

  /** A part of the game, by its script name. */
  record GameThing(Symbol.GameThing thing, Span span) implements Expression {
    @Override
    public Type type() {
      return thing.type();
    }
  }

  /** A global or local variable. */
  record Variable(Symbol.Variable variable, Span span) implements Expression {
    @Override
    public Type type() {
      return variable.type();
    }
  }

  /** A field of a struct. */
  record Field(Expression struct, Symbol.Variable field, Span span) implements Expression {
    @Override
    public Type type() {
      return field.type();
    }
  }

  /** An element of an array. */
  record Element(Expression array, Expression index, Type type, Span span) implements Expression {}

  /** The number of a dynamic array's elements. */
  record Length(Expression array, Span span) implements Expression {
    @Override
    public Type type() {
      return Primitive.INT;
    }
  }

  /** An attribute, which is read by its getter and can be assigned through its setter. */
  record Attribute(
      Symbol.Attribute attribute,
      Optional<Expression> receiver,
      Optional<Expression> index,
      Span span)
      implements Expression {
    @Override
    public Type type() {
      return attribute.getter().result();
    }

    public Call read() {
      return new Call(attribute.getter(), receiver, index.stream().toList(), span);
    }

    public Call write(Expression value) {
      List<Expression> arguments = Stream.concat(index.stream(), Stream.of(value)).toList();
      return new Call(attribute.setter().orElseThrow(), receiver, arguments, span);
    }
  }

  /**
   * A call. The arguments are worked out from right to left, and then the receiver.
   *
   * @param arguments one for each parameter, with defaults filled in, then any variadic ones
   */
  record Call(
      Symbol.Function function,
      Optional<Expression> receiver,
      List<Expression> arguments,
      Span span)
      implements Expression {
    @Override
    public Type type() {
      return function.result();
    }
  }

  /** The operator {@code !}. A minus sign is a subtraction from zero, as in AGS. */
  record Not(Expression operand, Span span) implements Expression {
    @Override
    public Type type() {
      return Primitive.INT;
    }
  }

  /** An operation on two whole numbers, two floats, two texts or two pointers. */
  record Binary(Operator operator, Expression left, Expression right, Type type, Span span)
      implements Expression {}

  /**
   * An implicit conversion: of a text to another kind of text, of a pointer to a more general one,
   * or of no result to zero.
   */
  record Conversion(Expression value, Type type) implements Expression {
    @Override
    public Span span() {
      return value.span();
    }
  }

  /**
   * A value's bits or object, reinterpreted as a type that it does not have. AGS allows a few such
   * mismatches.
   */
  record Cast(Expression value, Type type) implements Expression {
    @Override
    public Span span() {
      return value.span();
    }
  }

  /** Something that AGS builds but cannot run. It stops the script when it is reached. */
  record Failure(String reason, Type type, Span span) implements Expression {}

  /** A new object of a struct. */
  record NewObject(StructType type, Span span) implements Expression {}

  /** A new dynamic array. */
  record NewArray(ArrayType type, Expression length, Span span) implements Expression {}
}
