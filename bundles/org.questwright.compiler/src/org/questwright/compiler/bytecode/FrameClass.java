package org.questwright.compiler.bytecode;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.Symbol;

/**
 * A generated class whose fields are a function's local variables, so that outlined methods or a
 * debugger can reach them.
 */
final class FrameClass {
  private final ClassFile file;
  private final JvmNames names;
  private final Map<Symbol.Variable, String> fields = new IdentityHashMap<>();
  private final Set<String> taken = new HashSet<>();

  FrameClass(String className, JvmNames names) {
    this.file = new ClassFile(className, JvmNames.OBJECT, names);
    this.names = names;
    InstructionWriter code = file.constructor(JvmNames.OBJECT);
    code.leave(Primitive.VOID);
    code.finish();
  }

  static String fieldOf(Symbol.Variable variable) {
    return variable.name() + "$" + variable.site().declaration().map(Span::start).orElse(0);
  }

  ClassFile file() {
    return file;
  }

  /** Writes a GETFIELD or PUTFIELD. */
  void access(InstructionWriter code, int opcode, Symbol.Variable variable) {
    String descriptor = names.descriptor(variable.type());
    String field = fields.get(variable);
    if (field == null) {
      // Variables without a name, and those that one macro declares, are declared at the same
      // place.
      field = fieldOf(variable) + (taken.add(fieldOf(variable)) ? "" : "$" + fields.size());
      fields.put(variable, field);
      file.field(Opcodes.ACC_PUBLIC, field, descriptor);
    }
    code.visitFieldInsn(opcode, file.name(), field, descriptor);
  }
}
