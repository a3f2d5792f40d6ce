package org.questwright.script.check;

import org.questwright.script.symbol.Primitive;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.Operator;

/**
 * Evaluates operations on constants at compile time, with the results that they would have in the
 * game.
 */
final class ConstantFolding {
  private ConstantFolding() {}

  /** Returns the result, or the operation itself if it has to wait until the game runs. */
  static Expression of(Expression.Binary operation) {
    if (!(operation.left() instanceof Expression.Constant left)
        || !(operation.right() instanceof Expression.Constant right)) {
      return operation;
    }
    Operator operator = operation.operator();
    boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
    if (left.value() instanceof Integer a
        && right.value() instanceof Integer b
        && !(divides && b == 0)) {
      return new Expression.Constant(whole(operator, a, b), Primitive.INT, operation.span());
    }
    if (left.value() instanceof Float a
        && right.value() instanceof Float b
        && operator.isArithmetic()
        && !(divides && b == 0)) {
      return new Expression.Constant(fraction(operator, a, b), Primitive.FLOAT, operation.span());
    }
    return operation;
  }

  private static int whole(Operator operator, int a, int b) {
    return switch (operator) {
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> a >> b;
      case BIT_AND -> a & b;
      case BIT_OR -> a | b;
      case BIT_XOR -> a ^ b;
      case EQUAL -> a == b ? 1 : 0;
      case UNEQUAL -> a != b ? 1 : 0;
      case GREATER -> a > b ? 1 : 0;
      case LESS -> a < b ? 1 : 0;
      case AT_LEAST -> a >= b ? 1 : 0;
      case AT_MOST -> a <= b ? 1 : 0;
      case AND -> a != 0 && b != 0 ? 1 : 0;
      case OR -> a != 0 ? a : b != 0 ? 1 : 0;
    };
  }

  private static float fraction(Operator operator, float a, float b) {
    return switch (operator) {
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case ADD -> a + b;
      default -> a - b;
    };
  }
}
