package org.questwright.script.check;

import org.questwright.script.source.Span;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.Type;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.Operator;

/** Checks the operands of operators, and works out the result where they are constants. */
final class Operations {
  private final FileScope file;
  private final Conversions conversions;

  Operations(FileScope file) {
    this.file = file;
    this.conversions = new Conversions(file);
  }

  Expression not(Expression operand, Span sign) {
    Span span = sign.to(operand.span());
    Type type = operand.type();
    if (operand instanceof Expression.Constant constant
        && constant.value() instanceof Integer value) {
      return new Expression.Constant(value == 0 ? 1 : 0, Primitive.INT, span);
    }
    if (type.isWhole() || type == Primitive.UNKNOWN) {
      return new Expression.Not(operand, span);
    }
    return file.error(
        span,
        "! cannot be used on %s%s",
        Conversions.a(type),
        type.isPointer() ? "; write == null" : "");
  }

  Expression negate(Expression operand, Span sign) {
    Expression zero =
        operand.type() == Primitive.FLOAT
            ? new Expression.Constant(0f, Primitive.FLOAT, sign)
            : new Expression.Constant(0, Primitive.INT, sign);
    return binary(Operator.SUBTRACT, zero, operand);
  }

  Expression binary(Operator operator, Expression left, Expression right) {
    Type a = left.type();
    Type b = right.type();
    Span span = left.span().to(right.span());
    if (a == Primitive.UNKNOWN || b == Primitive.UNKNOWN) {
      return new Expression.Invalid(span);
    }
    boolean floats = a == Primitive.FLOAT && b == Primitive.FLOAT;
    boolean compares = operator.isEquality() || operator.isOrdering();
    if (a.isWhole() && b.isWhole() || floats && (compares || operator.isArithmetic())) {
      Type type = floats && !compares ? Primitive.FLOAT : Primitive.INT;
      return Folding.of(new Expression.Binary(operator, left, right, type, span));
    }
    if (operator.isEquality() && a.isText() && b.isText()) {
      return new Expression.Binary(operator, asText(left), asText(right), Primitive.INT, span);
    }
    if (operator.isEquality()
        && a.isPointer()
        && b.isPointer()
        && (Conversions.fits(a, b) || Conversions.fits(b, a))) {
      return new Expression.Binary(operator, left, right, Primitive.INT, span);
    }
    String message =
        "%s cannot be used on %s and %s%s"
            .formatted(operator, Conversions.a(a), Conversions.a(b), advice(operator, a, b));
    return a.isWhole()
        ? file.mismatch(span, left, b, message)
        : file.mismatch(span, right, a, message);
  }

  private Expression asText(Expression text) {
    return text.type().isString() ? text : conversions.to(text, Primitive.TEXT);
  }

  private static String advice(Operator operator, Type a, Type b) {
    if (operator == Operator.ADD && (a.isText() || b.isText())) {
      return "; join texts with Append or String.Format";
    } else if ((operator == Operator.AND || operator == Operator.OR)
        && (a.isPointer() || b.isPointer())) {
      return "; test a pointer with != null";
    }
    return a.isWhole() ? Conversions.advice(a, b) : Conversions.advice(b, a);
  }
}
