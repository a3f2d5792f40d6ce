package org.questwright.compiler.bytecode;

import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.questwright.script.symbol.ArrayType;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.SymbolFlag;
import org.questwright.script.symbol.Type;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.Operator;

/** Writes the bytecode that leaves an expression's value on the stack. */
final class ExpressionWriter {
  private final UnitClass target;
  private final InstructionWriter code;
  private final VariableAccess variables;
  private final ConditionWriter conditions;
  private final CallWriter calls;
  private final OffsetPlaces offsets;

  ExpressionWriter(UnitClass target, InstructionWriter code, VariableAccess variables) {
    this.target = target;
    this.code = code;
    this.variables = variables;
    this.conditions = new ConditionWriter(code, this);
    this.calls = new CallWriter(target, code, this);
    this.offsets = new OffsetPlaces(target, code, this);
  }

  ConditionWriter conditions() {
    return conditions;
  }

  OffsetPlaces offsets() {
    return offsets;
  }

  /** Tells whether an expression neither changes anything nor can be changed by a call. */
  static boolean isInert(Expression value) {
    return value instanceof Expression.Constant
        || value instanceof Expression.GameThing
        || value instanceof Expression.Variable use
            && use.variable().storage() != Symbol.Storage.GLOBAL;
  }

  /** Works an expression out now, and returns one that gives its value later in the statement. */
  Expression spill(Expression value) {
    if (isInert(value)) {
      return value;
    }
    push(value);
    return variables.hold(value.type(), value.span());
  }

  void push(Expression value) {
    if (value instanceof Expression.Constant constant) {
      code.pushConstant(constant.value());
    } else if (value instanceof Expression.Variable use) {
      if (use.variable().has(SymbolFlag.IMPORT)) {
        code.site(use.span());
      }
      variables.load(use.variable());
    } else if (value instanceof Expression.GameThing use) {
      target.engine().pushThing(code, use.thing(), target.names().of(use.type()));
    } else if (value instanceof Expression.Field access) {
      offsets.find(access).ifPresentOrElse(offsets::load, () -> load(access));
    } else if (value instanceof Expression.Element element) {
      offsets.find(element).ifPresentOrElse(offsets::load, () -> load(element));
    } else if (value instanceof Expression.Length length) {
      push(length.array());
      code.site(length.span());
      code.requireNotNull();
      code.visitInsn(Opcodes.ARRAYLENGTH);
    } else if (value instanceof Expression.Attribute attribute) {
      calls.write(attribute.read());
    } else if (value instanceof Expression.Call call) {
      calls.write(call);
    } else if (value instanceof Expression.Binary operation) {
      operation(operation);
    } else if (value instanceof Expression.Conversion conversion) {
      convert(conversion);
    } else if (value instanceof Expression.Cast cast) {
      push(cast.value());
      code.site(cast.span());
      code.coerce(cast.value().type(), cast.type());
    } else if (value instanceof Expression.NewObject creation) {
      code.site(creation.span());
      code.newObject(target.names().of(creation.type()));
    } else if (value instanceof Expression.NewArray creation) {
      push(creation.length());
      code.site(creation.span());
      code.invoke(RuntimeMethod.LENGTH);
      code.newArray(creation.type());
    } else if (value instanceof Expression.Failure failure) {
      code.site(failure.span());
      code.fail(failure.reason());
      code.pushZero(failure.type());
    } else if (value instanceof Expression.Not) {
      pushTruth(value);
    } else {
      throw new IllegalStateException("a faulty expression at " + value.span().location());
    }
  }

  /** Pushes an array and an index. */
  void pushPlace(Expression.Element element) {
    push(element.array());
    push(element.index());
  }

  /** Pushes the struct whose field is used. A variable's own structs are never null. */
  void pushStruct(Expression.Field access) {
    Expression struct = access.struct();
    push(struct);
    if (struct.type().isPointer()
        || struct instanceof Expression.Call
        || struct instanceof Expression.Variable use && use.variable().name().equals("this")) {
      code.site(access.span());
      code.requireNotNull();
    }
  }

  void field(int opcode, Expression.Field access) {
    JvmNames names = target.names();
    code.visitFieldInsn(
        opcode,
        names.of(access.struct().type()),
        names.layouts().nameOf((StructType) access.struct().type(), access.field()),
        names.descriptor(access.type()));
  }

  /** Pushes 1 if a condition holds, and otherwise 0. */
  void pushTruth(Expression condition) {
    Label no = new Label();
    Label end = new Label();
    conditions.jump(condition, false, no);
    code.push(1);
    code.jump(end);
    code.visitLabel(no);
    code.push(0);
    code.visitLabel(end);
  }

  private void load(Expression.Field access) {
    pushStruct(access);
    field(Opcodes.GETFIELD, access);
  }

  private void load(Expression.Element element) {
    pushPlace(element);
    code.site(element.span());
    code.loadElement(element.array().type());
  }

  private void operation(Expression.Binary operation) {
    Operator operator = operation.operator();
    if (operator == Operator.OR) {
      // AGS gives the left side as it is, if that decides.
      Label end = new Label();
      push(operation.left());
      code.visitInsn(Opcodes.DUP);
      code.visitJumpInsn(Opcodes.IFNE, end);
      code.visitInsn(Opcodes.POP);
      pushTruth(operation.right());
      code.visitLabel(end);
    } else if (operator == Operator.AND || operator.isEquality() || operator.isOrdering()) {
      pushTruth(operation);
    } else {
      push(operation.left());
      push(operation.right());
      arithmetic(operation);
    }
  }

  private void arithmetic(Expression.Binary operation) {
    int opcode =
        switch (operation.operator()) {
          case MULTIPLY -> Opcodes.IMUL;
          case DIVIDE -> Opcodes.IDIV;
          case REMAINDER -> Opcodes.IREM;
          case ADD -> Opcodes.IADD;
          case SUBTRACT -> Opcodes.ISUB;
          case SHIFT_LEFT -> Opcodes.ISHL;
          case SHIFT_RIGHT -> Opcodes.ISHR;
          case BIT_AND -> Opcodes.IAND;
          case BIT_OR -> Opcodes.IOR;
          default -> Opcodes.IXOR;
        };
    boolean safeDivisor =
        operation.right() instanceof Expression.Constant constant
            && constant.value() instanceof Integer divisor
            && divisor > 0;
    if (opcode != Opcodes.IDIV && opcode != Opcodes.IREM || safeDivisor) {
      code.visitInsn(InstructionWriter.typed(opcode, operation.type()));
    } else {
      code.site(operation.span());
      code.invoke(
          opcode == Opcodes.IREM
              ? RuntimeMethod.REMAINDER
              : operation.type() == Primitive.FLOAT
                  ? RuntimeMethod.DIVIDE_FLOATS
                  : RuntimeMethod.DIVIDE);
    }
  }

  private void convert(Expression.Conversion conversion) {
    Type from = conversion.value().type();
    Type to = conversion.type();
    push(conversion.value());
    if (from == Primitive.VOID) {
      code.pushZero(to);
    } else if (from.isText() && from.isAggregate()) {
      if (from instanceof ArrayType) {
        code.invoke(RuntimeMethod.BUFFER_OVER);
      }
      if (to != Primitive.BUFFER) {
        code.site(conversion.span());
        code.requireNotNull();
        code.invoke(RuntimeMethod.BUFFER_TEXT);
      }
    } else if (to == Primitive.TEXT) {
      code.site(conversion.span());
      code.requirePresent("this String");
    } else if (!to.isString()) {
      code.visitTypeInsn(Opcodes.CHECKCAST, target.names().of(to));
    }
  }
}
