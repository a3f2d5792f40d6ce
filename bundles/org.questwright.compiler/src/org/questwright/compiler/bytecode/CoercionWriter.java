package org.questwright.compiler.bytecode;

import org.objectweb.asm.Opcodes;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.Type;

/**
 * Writes the code that takes a value as another type, where an import and its definition disagree.
 * AGS passes 32 bits and does not look at them, so a number keeps its bits and a pointer its
 * object.
 */
final class CoercionWriter {
  private final JvmNames names;
  private final InstructionWriter code;

  CoercionWriter(JvmNames names, InstructionWriter code) {
    this.names = names;
    this.code = code;
  }

  /**
   * Replaces the value on the stack. No result becomes zero, and a value that is not wanted goes.
   */
  void apply(Type from, Type to) {
    if (names.descriptor(from).equals(names.descriptor(to))) {
      return;
    } else if (from == Primitive.VOID) {
      code.pushZero(to);
    } else if (to == Primitive.VOID) {
      code.visitInsn(Opcodes.POP);
    } else if (isNumber(to)) {
      toBits(from);
      if (to == Primitive.FLOAT) {
        code.invoke(RuntimeMethod.BITS_FLOAT);
      }
    } else if (isNumber(from)) {
      // A number is never the address of an object.
      code.visitInsn(Opcodes.POP);
      code.pushFresh(to);
    } else {
      code.pushClass(names.of(to));
      code.visitLdcInsn(to.toString());
      code.invoke(RuntimeMethod.OBJECT_AS);
      code.visitTypeInsn(Opcodes.CHECKCAST, names.of(to));
    }
  }

  private void toBits(Type from) {
    if (!from.isWhole()) {
      code.invoke(from == Primitive.FLOAT ? RuntimeMethod.FLOAT_BITS : RuntimeMethod.ADDRESS);
    }
  }

  private static boolean isNumber(Type type) {
    return type.isWhole() || type == Primitive.FLOAT;
  }
}
