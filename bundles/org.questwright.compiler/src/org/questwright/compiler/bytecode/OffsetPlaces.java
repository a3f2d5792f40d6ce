package org.questwright.compiler.bytecode;

import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.questwright.compiler.link.ByteLayout;
import org.questwright.compiler.link.Linker;
import org.questwright.compiler.link.SharedLayouts;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.SymbolFlag;
import org.questwright.script.symbol.Type;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.Operator;

/**
 * Reads and writes the fields and elements that a script sees with another layout than they were
 * defined with. As in AGS, it gets whatever lies at the same offset in bytes.
 */
final class OffsetPlaces {
  /** A place in a variable or object, whose type is that of its definition. */
  record Place(Expression root, Type defined, Expression offset, Type type) {}

  private final UnitClass target;
  private final InstructionWriter code;
  private final ExpressionWriter expressions;

  OffsetPlaces(UnitClass target, InstructionWriter code, ExpressionWriter expressions) {
    this.target = target;
    this.code = code;
    this.expressions = expressions;
  }

  /** Returns where a field or element lies, or nothing if its layout is its definition's. */
  Optional<Place> find(Expression place) {
    if (place instanceof Expression.Element element && element.array().type().isAggregate()) {
      Expression size = number(ByteLayout.sizeOf(element.type()), place);
      return within(element.array())
          .map(it -> moved(it, operation(Operator.MULTIPLY, element.index(), size), place));
    } else if (place instanceof Expression.Field access) {
      Expression struct = access.struct();
      StructType owner = ((StructType) struct.type()).ownerOf(access.field());
      SharedLayouts layouts = target.names().layouts();
      Optional<Place> outer =
          layouts.isOverlaid(owner)
              ? Optional.of(new Place(struct, layouts.shared(owner), number(0, place), owner))
              : struct.type().isAggregate() ? within(struct) : Optional.empty();
      return outer.map(
          it -> moved(it, number(ByteLayout.offsetOf(owner, access.field()), place), place));
    }
    return Optional.empty();
  }

  void load(Place place) {
    Type type = place.type();
    begin(place);
    code.invoke(RuntimeMethod.BYTES_READ);
    code.visitInsn(Opcodes.DUP_X1);
    walk(place);
    if (type.isAggregate()) {
      code.pushClass(target.names().of(type));
      code.invoke(RuntimeMethod.BYTES_PART);
      code.coerce(Primitive.NULL, type);
    } else if (type.isPointer()) {
      code.invoke(RuntimeMethod.BYTES_POINTER);
      code.coerce(Primitive.NULL, type);
    } else {
      code.invoke(RuntimeMethod.BYTES_NUMBER);
      code.coerce(Primitive.INT, type);
      code.narrow(type);
    }
  }

  void store(Place place, Expression value) {
    Expression ready = expressions.spill(value);
    begin(place);
    expressions.push(ready);
    if (place.type().isPointer()) {
      code.invoke(RuntimeMethod.BYTES_WRITE_POINTER);
    } else {
      code.coerce(place.type(), Primitive.INT);
      code.invoke(RuntimeMethod.BYTES_WRITE_NUMBER);
    }
    walk(place);
  }

  private Optional<Place> within(Expression aggregate) {
    if (!(aggregate instanceof Expression.Variable use)) {
      return find(aggregate);
    }
    JvmNames names = target.names();
    return Optional.of(use.variable())
        .filter(it -> it.has(SymbolFlag.IMPORT))
        .flatMap(it -> target.linker().variable(target.unit(), it))
        .map(Linker.Found::symbol)
        .filter(it -> it.type().isAggregate() && it.type() != Primitive.BUFFER)
        .filter(it -> !names.descriptor(it.type()).equals(names.descriptor(use.type())))
        .map(
            it ->
                new Place(
                    new Expression.Variable(it, use.span()),
                    it.type(),
                    number(0, use),
                    use.type()));
  }

  private void begin(Place place) {
    expressions.push(place.root());
    if (place.root().type().isPointer()) {
      code.site(place.root().span());
      code.requireNotNull();
    }
    expressions.push(place.offset());
    code.push(ByteLayout.sizeOf(place.type()));
  }

  private void walk(Place place) {
    code.push(0);
    new LayoutWalks(target).call(code, place.defined());
  }

  private static Place moved(Place outer, Expression by, Expression inner) {
    return new Place(
        outer.root(), outer.defined(), operation(Operator.ADD, outer.offset(), by), inner.type());
  }

  private static Expression operation(Operator operator, Expression left, Expression right) {
    return new Expression.Binary(operator, left, right, Primitive.INT, right.span());
  }

  private static Expression number(int value, Expression at) {
    return new Expression.Constant(value, Primitive.INT, at.span());
  }
}
