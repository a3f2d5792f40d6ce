package org.questwright.compiler.bytecode;

import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.questwright.compiler.link.Linker;
import org.questwright.script.symbol.ArrayType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;

/**
 * Writes the bytecode that reads and writes global variables, whose imports may have other types
 * than their definitions.
 */
final class GlobalAccess {
  private final UnitClass target;
  private final InstructionWriter code;

  GlobalAccess(UnitClass target, InstructionWriter code) {
    this.target = target;
    this.code = code;
  }

  void load(Symbol.Variable variable) {
    Optional<Linker.Found<Symbol.Variable>> found = find(variable);
    if (found.isEmpty()) {
      code.pushZero(variable.type());
      return;
    }
    Type defined = found.get().symbol().type();
    access(Opcodes.GETSTATIC, found.get());
    if (meansFirstElement(variable, defined)) {
      code.push(0);
      code.loadElement(defined);
      defined = ((ArrayType) defined).element();
    }
    code.coerce(defined, variable.type());
    if (!defined.equals(variable.type())) {
      code.narrow(variable.type());
    }
  }

  void store(Symbol.Variable variable) {
    Optional<Linker.Found<Symbol.Variable>> found = find(variable);
    if (found.isEmpty()) {
      code.visitInsn(Opcodes.POP);
      return;
    }
    Type defined = found.get().symbol().type();
    if (meansFirstElement(variable, defined)) {
      prepare(variable.type(), ((ArrayType) defined).element());
      access(Opcodes.GETSTATIC, found.get());
      code.visitInsn(Opcodes.SWAP);
      code.push(0);
      code.visitInsn(Opcodes.SWAP);
      code.storeElement(defined);
    } else {
      prepare(variable.type(), defined);
      access(Opcodes.PUTSTATIC, found.get());
    }
  }

  /**
   * An import without brackets has the address of the array, which is that of its first element.
   */
  private static boolean meansFirstElement(Symbol.Variable imported, Type defined) {
    return defined instanceof ArrayType array
        && !array.isDynamic()
        && !(imported.type() instanceof ArrayType)
        && !imported.type().isText();
  }

  private void prepare(Type from, Type to) {
    if (!from.equals(to)) {
      code.coerce(from, to);
      code.narrow(to);
    }
  }

  /** Returns the definition. If there is none, it writes the code that stops the script. */
  private Optional<Linker.Found<Symbol.Variable>> find(Symbol.Variable variable) {
    Optional<Linker.Found<Symbol.Variable>> found =
        target.linker().variable(target.unit(), variable);
    if (found.isEmpty()) {
      code.fail("no script exports the variable " + variable.name());
    }
    return found;
  }

  private void access(int opcode, Linker.Found<Symbol.Variable> found) {
    JvmNames names = target.names();
    code.visitFieldInsn(
        opcode,
        names.of(found.unit()),
        found.symbol().name(),
        names.descriptor(found.symbol().type()));
  }
}
