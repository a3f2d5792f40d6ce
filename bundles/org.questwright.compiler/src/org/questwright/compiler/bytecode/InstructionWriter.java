package org.questwright.compiler.bytecode;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.questwright.model.diagnostic.Location;
import org.questwright.script.runtime.Elements;
import org.questwright.script.runtime.catalog.JavaMethod;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.ArrayType;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.Type;

/** Emits the JVM instructions of one method, choosing each by the script types that it works on. */
final class InstructionWriter extends MethodVisitor {
  /** The most characters that one constant of a class file surely holds. */
  private static final int LONGEST_TEXT = 20_000;

  private final JvmNames names;
  private final List<Location> sites;
  private @Nullable Span lastSite;
  private int slots;

  InstructionWriter(MethodVisitor target, JvmNames names, List<Location> sites) {
    super(Opcodes.ASM9, target);
    this.names = names;
    this.sites = sites;
    visitCode();
  }

  /** Makes an error in the next instructions point at a place. */
  void site(Span span) {
    if (span != lastSite) {
      lastSite = span;
      sites.add(span.location());
      visitLineNumber(sites.size(), here());
    }
  }

  Label here() {
    Label label = new Label();
    visitLabel(label);
    return label;
  }

  void jump(Label target) {
    visitJumpInsn(Opcodes.GOTO, target);
  }

  int newSlot() {
    return slots++;
  }

  /** Writes something whose slots are free again afterwards. */
  void scoped(Runnable content) {
    int outer = slots;
    content.run();
    slots = outer;
  }

  /** Returns the variant of an int instruction that suits a type. */
  static int typed(int intOpcode, Type type) {
    return (type.isWhole()
            ? org.objectweb.asm.Type.INT_TYPE
            : type == Primitive.FLOAT
                ? org.objectweb.asm.Type.FLOAT_TYPE
                : org.objectweb.asm.Type.getObjectType(JvmNames.OBJECT))
        .getOpcode(intOpcode);
  }

  /** Replaces an array and an index by the element, by way of {@link Elements}. */
  void loadElement(Type array) {
    String element = elementDescriptor(array);
    invokeElements("get", "([" + element + "I)" + element);
    if (element.length() > 1) {
      visitTypeInsn(Opcodes.CHECKCAST, names.of(((ArrayType) array).element()));
    }
  }

  /** Takes an array, an index and a value off the stack, and stores the value. */
  void storeElement(Type array) {
    String element = elementDescriptor(array);
    invokeElements("set", "([" + element + "I" + element + ")V");
  }

  void push(int value) {
    if (value >= -1 && value <= 5) {
      visitInsn(Opcodes.ICONST_0 + value);
    } else if (value == (short) value) {
      visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      visitLdcInsn(value);
    }
  }

  void pushConstant(@Nullable Object value) {
    if (value == null) {
      visitInsn(Opcodes.ACONST_NULL);
    } else if (value instanceof Integer whole) {
      push(whole);
    } else if (value instanceof String text && text.length() > LONGEST_TEXT) {
      visitLdcInsn(text.substring(0, LONGEST_TEXT));
      pushConstant(text.substring(LONGEST_TEXT));
      invoke(RuntimeMethod.CONCAT);
    } else {
      visitLdcInsn(value);
    }
  }

  void pushClass(String name) {
    visitLdcInsn(org.objectweb.asm.Type.getObjectType(name));
  }

  /** Pushes zero or null, and nothing for void. */
  void pushZero(Type type) {
    if (type != Primitive.VOID) {
      visitInsn(
          type.isWhole()
              ? Opcodes.ICONST_0
              : type == Primitive.FLOAT ? Opcodes.FCONST_0 : Opcodes.ACONST_NULL);
    }
  }

  /** Pushes what a variable holds before anything is assigned to it. */
  void pushFresh(Type type) {
    if (!type.isAggregate()) {
      pushZero(type);
    } else if (type instanceof ArrayType array) {
      push(array.length());
      newArray(array);
      if (array.element().isAggregate()) {
        fill(array);
      }
    } else {
      newObject(names.of(type));
    }
  }

  void newObject(String type) {
    visitTypeInsn(Opcodes.NEW, type);
    visitInsn(Opcodes.DUP);
    visitMethodInsn(Opcodes.INVOKESPECIAL, type, "<init>", "()V", false);
  }

  /** Replaces a length by an array. */
  void newArray(ArrayType type) {
    switch (names.descriptor(type)) {
      case "[I" -> visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_INT);
      case "[S" -> visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_SHORT);
      case "[C" -> visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_CHAR);
      case "[F" -> visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_FLOAT);
      default -> visitTypeInsn(Opcodes.ANEWARRAY, names.of(type.element()));
    }
  }

  /** Cuts a number down to what a variable of a type holds. */
  void narrow(Type type) {
    if (type == Primitive.SHORT) {
      visitInsn(Opcodes.I2S);
    } else if (type == Primitive.CHAR) {
      push(0xFF);
      visitInsn(Opcodes.IAND);
    }
  }

  void invoke(JavaMethod method) {
    int opcode =
        method.isStatic()
            ? Opcodes.INVOKESTATIC
            : method.isInInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    visitMethodInsn(
        opcode, method.owner(), method.name(), method.descriptor(), method.isInInterface());
  }

  /** Calls a plug-in's method, in such a way that its failure does not end the game. */
  void invokeGuarded(JavaMethod method, String plugin) {
    String receiver = method.isStatic() ? "" : "L" + method.owner() + ";";
    visitInvokeDynamicInsn(
        method.name(),
        "(" + receiver + method.descriptor().substring(1),
        handleOf(RuntimeMethod.PLUGIN.method()),
        plugin,
        handleOf(method));
  }

  private static Handle handleOf(JavaMethod method) {
    return new Handle(
        method.isStatic() ? Opcodes.H_INVOKESTATIC : Opcodes.H_INVOKEVIRTUAL,
        method.owner(),
        method.name(),
        method.descriptor(),
        false);
  }

  void invoke(RuntimeMethod support) {
    invoke(support.method());
  }

  /** Takes the value on the stack as another type, as {@link CoercionWriter} describes. */
  void coerce(Type from, Type to) {
    new CoercionWriter(names, this).apply(from, to);
  }

  /** Stops the script if the value on the stack is null. */
  void requirePresent(String role) {
    visitInsn(Opcodes.DUP);
    visitLdcInsn(role);
    invoke(RuntimeMethod.PRESENT);
  }

  /** Stops the script if the object or array on the stack is null, without saying which it is. */
  void requireNotNull() {
    visitInsn(Opcodes.DUP);
    invoke(RuntimeMethod.NOT_NULL);
  }

  void fail(String reason) {
    visitLdcInsn(reason);
    invoke(RuntimeMethod.FAIL);
  }

  void leave(Type result) {
    visitInsn(result == Primitive.VOID ? Opcodes.RETURN : typed(Opcodes.IRETURN, result));
  }

  void finish() {
    visitMaxs(0, 0);
    visitEnd();
  }

  private String elementDescriptor(Type array) {
    String element = names.descriptor(array).substring(1);
    return element.length() == 1 ? element : "L" + JvmNames.OBJECT + ";";
  }

  private void invokeElements(String method, String descriptor) {
    visitMethodInsn(Opcodes.INVOKESTATIC, JvmNames.of(Elements.class), method, descriptor, false);
  }

  private void fill(ArrayType array) {
    int index = slots;
    push(array.length());
    visitVarInsn(Opcodes.ISTORE, index);
    Label next = here();
    visitIincInsn(index, -1);
    visitInsn(Opcodes.DUP);
    visitVarInsn(Opcodes.ILOAD, index);
    newObject(names.of(array.element()));
    visitInsn(Opcodes.AASTORE);
    visitVarInsn(Opcodes.ILOAD, index);
    visitJumpInsn(Opcodes.IFGT, next);
  }
}
