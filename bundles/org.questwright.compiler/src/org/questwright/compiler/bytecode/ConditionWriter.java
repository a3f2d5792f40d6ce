package org.questwright.compiler.bytecode;

import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.Type;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.Operator;

/** Writes the bytecode that evaluates a condition and jumps on its result. */
final class ConditionWriter {
  private final InstructionWriter code;
  private final ExpressionWriter expressions;

  ConditionWriter(InstructionWriter code, ExpressionWriter expressions) {
    this.code = code;
    this.expressions = expressions;
  }

  /** Jumps if the condition has the given outcome, and otherwise goes on. */
  void jump(Expression condition, boolean outcome, Label target) {
    if (condition instanceof Expression.Not not) {
      jump(not.operand(), !outcome, target);
      return;
    }
    if (condition instanceof Expression.Binary operation) {
      Operator operator = operation.operator();
      if (operator == Operator.AND || operator == Operator.OR) {
        boolean deciding = operator == Operator.OR;
        Label end = new Label();
        jump(operation.left(), deciding, deciding == outcome ? target : end);
        jump(operation.right(), outcome, target);
        code.visitLabel(end);
        return;
      } else if (operator.isEquality()) {
        equality(operation, outcome == (operator == Operator.EQUAL), target);
        return;
      } else if (operator.isOrdering()) {
        ordering(operation, outcome, target);
        return;
      }
    }
    pushBits(condition);
    if (condition.type().isPointer()) {
      code.visitJumpInsn(outcome ? Opcodes.IFNONNULL : Opcodes.IFNULL, target);
    } else {
      code.visitJumpInsn(outcome ? Opcodes.IFNE : Opcodes.IFEQ, target);
    }
  }

  private void equality(Expression.Binary operation, boolean equal, Label target) {
    Type type = operation.left().type();
    pushBits(operation.left());
    pushBits(operation.right());
    if (type.isText() && operation.right().type().isText()) {
      code.site(operation.span());
      code.invoke(RuntimeMethod.SAME_TEXT);
      code.visitJumpInsn(equal ? Opcodes.IFNE : Opcodes.IFEQ, target);
    } else if (type.isWhole() || type == Primitive.FLOAT) {
      code.visitJumpInsn(equal ? Opcodes.IF_ICMPEQ : Opcodes.IF_ICMPNE, target);
    } else {
      code.visitJumpInsn(equal ? Opcodes.IF_ACMPEQ : Opcodes.IF_ACMPNE, target);
    }
  }

  private void ordering(Expression.Binary operation, boolean outcome, Label target) {
    Operator operator = operation.operator();
    int opcode =
        switch (operator) {
          case LESS -> outcome ? Opcodes.IFLT : Opcodes.IFGE;
          case AT_MOST -> outcome ? Opcodes.IFLE : Opcodes.IFGT;
          case GREATER -> outcome ? Opcodes.IFGT : Opcodes.IFLE;
          default -> outcome ? Opcodes.IFGE : Opcodes.IFLT;
        };
    expressions.push(operation.left());
    expressions.push(operation.right());
    if (operation.left().type() == Primitive.FLOAT) {
      code.visitInsn(
          operator == Operator.LESS || operator == Operator.AT_MOST
              ? Opcodes.FCMPG
              : Opcodes.FCMPL);
      code.visitJumpInsn(opcode, target);
    } else {
      code.visitJumpInsn(opcode - Opcodes.IFEQ + Opcodes.IF_ICMPEQ, target);
    }
  }

  /** AGS tests floats for equality and truth by their bits, so -0.0 is not 0.0. */
  private void pushBits(Expression value) {
    expressions.push(value);
    if (value.type() == Primitive.FLOAT) {
      code.invoke(RuntimeMethod.FLOAT_BITS);
    }
  }
}
