package org.questwright.compiler.bytecode;

import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.Statement;

/** Writes declarations and assignments. */
final class Stores {
  private final Code code;
  private final Variables variables;
  private final Values values;

  Stores(Code code, Variables variables, Values values) {
    this.code = code;
    this.variables = variables;
    this.values = values;
  }

  void declare(Statement.Declare declaration) {
    Symbol.Variable variable = declaration.variable();
    if (declaration.value().isPresent()) {
      code.scoped(() -> values.push(declaration.value().get()));
      code.narrow(variable.type());
    } else {
      code.pushFresh(variable.type());
    }
    variables.declare(variable);
    variables.store(variable);
  }

  void assign(Expression target, Expression value) {
    Optional<OffsetPlaces.Place> byOffset = values.offsets().find(target);
    if (byOffset.isPresent()) {
      values.offsets().store(byOffset.get(), value);
    } else if (target instanceof Expression.Variable use) {
      values.push(value);
      code.narrow(use.type());
      variables.store(use.variable());
    } else if (target instanceof Expression.Attribute attribute) {
      perform(attribute.write(value));
    } else if (target instanceof Expression.Field access) {
      Expression ready = values.settled(value);
      values.push(access.struct());
      values.push(ready);
      code.narrow(access.type());
      values.field(Opcodes.PUTFIELD, access);
    } else {
      Expression.Element element = (Expression.Element) target;
      Expression ready = values.settled(value);
      values.pushPlace(element);
      values.push(ready);
      code.narrow(element.type());
      code.site(element.span());
      code.element(Opcodes.IASTORE, element.array().type());
    }
  }

  void update(Statement.Update update) {
    Expression operand = values.settled(update.operand());
    Expression target = update.step() ? foundOnce(update.target()) : update.target();
    Primitive type = target.type() == Primitive.FLOAT ? Primitive.FLOAT : Primitive.INT;
    assign(target, new Expression.Binary(update.operator(), target, operand, type, update.span()));
  }

  /** Makes a call, and drops its result. */
  void perform(Expression call) {
    values.push(call);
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
          values.settled(element.index()),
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
    return isPlace && whole.type().isAggregate() ? foundOnce(whole) : values.settled(whole);
  }
}
