package org.questwright.compiler.bytecode;

import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.Statement;

/** Writes the bytecode for declarations and assignments. */
final class AssignmentWriter {
  private final InstructionWriter code;
  private final VariableAccess variables;
  private final ExpressionWriter expressions;

  AssignmentWriter(InstructionWriter code, VariableAccess variables, ExpressionWriter expressions) {
    this.code = code;
    this.variables = variables;
    this.expressions = expressions;
  }

  void declare(Statement.Declare declaration) {
    Symbol.Variable variable = declaration.variable();
    if (declaration.value().isPresent()) {
      code.scoped(() -> expressions.push(declaration.value().get()));
      code.narrow(variable.type());
    } else {
      code.pushFresh(variable.type());
    }
    variables.declare(variable);
    variables.store(variable);
  }

  void assign(Expression target, Expression value) {
    Optional<OffsetPlaces.Place> byOffset = expressions.offsets().find(target);
    if (byOffset.isPresent()) {
      expressions.offsets().store(byOffset.get(), value);
    } else if (target instanceof Expression.Variable use) {
      expressions.push(value);
      code.narrow(use.type());
      variables.store(use.variable());
    } else if (target instanceof Expression.Attribute attribute) {
      perform(attribute.write(value));
    } else if (target instanceof Expression.Field access) {
      Expression ready = expressions.spill(value);
      expressions.pushStruct(access);
      expressions.push(ready);
      code.narrow(access.type());
      expressions.field(Opcodes.PUTFIELD, access);
    } else {
      Expression.Element element = (Expression.Element) target;
      Expression ready = expressions.spill(value);
      expressions.pushPlace(element);
      expressions.push(ready);
      code.narrow(element.type());
      code.site(element.span());
      code.storeElement(element.array().type());
    }
  }

  void update(Statement.Update update) {
    Expression operand = expressions.spill(update.operand());
    Expression target = update.step() ? foundOnce(update.target()) : update.target();
    Primitive type = target.type() == Primitive.FLOAT ? Primitive.FLOAT : Primitive.INT;
    assign(target, new Expression.Binary(update.operator(), target, operand, type, update.span()));
  }

  /** Makes a call, and drops its result. */
  void perform(Expression call) {
    expressions.push(call);
    if (call.type() != Primitive.VOID) {
      code.visitInsn(Opcodes.POP);
    }
  }

  private Expression foundOnce(Expression place) {
    if (place instanceof Expression.Field access) {
      return new Expression.Field(container(access.struct()), access.field(), access.span());
    } else if (place instanceof Expression.Element element) {
      return new Expression.Element(
          container(element.array()),
          expressions.spill(element.index()),
          element.type(),
          element.span());
    }
    return place;
  }

  /** A struct or array stays a part of what it is in, which may have to be found by its offset. */
  private Expression container(Expression whole) {
    boolean isPlace =
        whole instanceof Expression.Variable
            || whole instanceof Expression.Field
            || whole instanceof Expression.Element;
    return isPlace && whole.type().isAggregate() ? foundOnce(whole) : expressions.spill(whole);
  }
}
