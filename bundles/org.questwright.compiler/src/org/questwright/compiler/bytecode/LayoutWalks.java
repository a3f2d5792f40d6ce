package org.questwright.compiler.bytecode;

import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.questwright.compiler.link.ByteLayout;
import org.questwright.script.runtime.ByteAccess;
import org.questwright.script.symbol.ArrayType;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;

/**
 * Writes the methods that pass the values of a struct or array through a {@link ByteAccess}. Each
 * takes the struct or array, the access, and the offset at which the struct or array begins.
 */
final class LayoutWalks {
  private static final int WHOLE = 0;
  private static final int ACCESS = 1;
  private static final int START = 2;
  private static final int INDEX = 3;
  private static final int ELEMENT_START = 4;

  private final ClassFile file;
  private final JvmNames names;

  LayoutWalks(UnitClass target) {
    file = target.file();
    names = target.names();
  }

  /** Calls the method for a type, and writes it if the class does not have it yet. */
  void call(InstructionWriter caller, Type type) {
    String name = "$walk$" + names.descriptor(type).replaceAll("\\W", "\\$");
    String descriptor = "(" + names.descriptor(type) + "L" + JvmNames.of(ByteAccess.class) + ";I)V";
    if (!file.hasMethod(name)) {
      InstructionWriter code =
          file.method(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, name, descriptor);
      code.visitVarInsn(Opcodes.ALOAD, ACCESS);
      code.visitVarInsn(Opcodes.ALOAD, WHOLE);
      code.visitVarInsn(Opcodes.ILOAD, START);
      code.invoke(RuntimeMethod.BYTES_VISIT_PART);
      if (type instanceof ArrayType array) {
        elements(code, array);
      } else if (type instanceof StructType struct) {
        names.layouts().shared(struct).withBaseTypes().stream()
            .filter(owner -> owner.javaClass().isEmpty())
            .forEach(owner -> fields(code, owner));
      }
      code.leave(Primitive.VOID);
      code.finish();
    }
    caller.visitMethodInsn(Opcodes.INVOKESTATIC, file.name(), name, descriptor, false);
  }

  private void fields(InstructionWriter code, StructType declared) {
    StructType owner = names.layouts().shared(declared);
    for (Symbol.Variable field : ByteLayout.fields(owner)) {
      String descriptor = names.descriptor(field.type());
      visit(
          code,
          field.type(),
          () -> code.visitVarInsn(Opcodes.ALOAD, WHOLE),
          stores ->
              code.visitFieldInsn(
                  stores ? Opcodes.PUTFIELD : Opcodes.GETFIELD,
                  names.of(owner),
                  field.name(),
                  descriptor),
          () -> {
            code.visitVarInsn(Opcodes.ILOAD, START);
            code.push(ByteLayout.offsetOf(owner, field));
            code.visitInsn(Opcodes.IADD);
          });
    }
  }

  /** Visits only the elements that the access touches. */
  private void elements(InstructionWriter code, ArrayType array) {
    int size = Math.max(1, ByteLayout.sizeOf(array.element()));
    code.visitVarInsn(Opcodes.ALOAD, ACCESS);
    code.visitVarInsn(Opcodes.ILOAD, START);
    code.push(size);
    code.invoke(RuntimeMethod.BYTES_FIRST_ELEMENT);
    code.visitVarInsn(Opcodes.ISTORE, INDEX);
    Label end = new Label();
    final Label next = code.here();
    code.visitVarInsn(Opcodes.ILOAD, INDEX);
    code.visitVarInsn(Opcodes.ALOAD, WHOLE);
    code.visitInsn(Opcodes.ARRAYLENGTH);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
    code.visitVarInsn(Opcodes.ILOAD, INDEX);
    code.push(size);
    code.visitInsn(Opcodes.IMUL);
    code.visitVarInsn(Opcodes.ILOAD, START);
    code.visitInsn(Opcodes.IADD);
    code.visitVarInsn(Opcodes.ISTORE, ELEMENT_START);
    code.visitVarInsn(Opcodes.ALOAD, ACCESS);
    code.visitVarInsn(Opcodes.ILOAD, ELEMENT_START);
    code.invoke(RuntimeMethod.BYTES_END_BEFORE);
    code.visitJumpInsn(Opcodes.IFNE, end);
    visit(
        code,
        array.element(),
        () -> {
          code.visitVarInsn(Opcodes.ALOAD, WHOLE);
          code.visitVarInsn(Opcodes.ILOAD, INDEX);
        },
        stores -> {
          if (stores) {
            code.storeElement(array);
          } else {
            code.loadElement(array);
          }
        },
        () -> code.visitVarInsn(Opcodes.ILOAD, ELEMENT_START));
    code.visitIincInsn(INDEX, 1);
    code.jump(next);
    code.visitLabel(end);
  }

  /**
   * Visits one field or element.
   *
   * @param address pushes what its load and store need
   * @param transfer writes its store if given true, and otherwise its load
   * @param start pushes its offset
   */
  private void visit(
      InstructionWriter code,
      Type type,
      Runnable address,
      Consumer<Boolean> transfer,
      Runnable start) {
    address.run();
    if (type.isAggregate()) {
      transfer.accept(false);
      code.visitVarInsn(Opcodes.ALOAD, ACCESS);
      start.run();
      call(code, type);
      return;
    }
    Type raw = type.isPointer() ? Primitive.NULL : Primitive.INT;
    code.visitVarInsn(Opcodes.ALOAD, ACCESS);
    address.run();
    transfer.accept(false);
    code.coerce(type, raw);
    start.run();
    code.push(ByteLayout.sizeOf(type));
    code.invoke(
        type.isPointer() ? RuntimeMethod.BYTES_VISIT_POINTER : RuntimeMethod.BYTES_VISIT_NUMBER);
    code.coerce(raw, type);
    code.narrow(type);
    transfer.accept(true);
  }
}
