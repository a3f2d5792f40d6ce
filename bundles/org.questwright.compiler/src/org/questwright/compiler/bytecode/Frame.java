package org.questwright.compiler.bytecode;

import java.util.IdentityHashMap;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.Symbol;

/**
 * An object that holds a long function's variables, so that the methods of its parts share them.
 */
final class Frame {
  private final ClassFile file;
  private final JvmNames names;
  private final Map<Symbol.Variable, String> fields = new IdentityHashMap<>();

  Frame(String className, JvmNames names) {
    this.file = new ClassFile(className, JvmNames.OBJECT, names);
    this.names = names;
    Code code = file.constructor(JvmNames.OBJECT);
    code.leave(Primitive.VOID);
    code.finish();
  }

  ClassFile file() {
    return file;
  }

  /** Writes a GETFIELD or PUTFIELD. */
  void access(Code code, int opcode, Symbol.Variable variable) {
    String descriptor = names.descriptor(variable.type());
    String field = fields.get(variable);
    if (field == null) {
      field = variable.name() + "$" + fields.size();
      fields.put(variable, field);
      file.field(Opcodes.ACC_PUBLIC, field, descriptor);
    }
    code.visitFieldInsn(opcode, file.name(), field, descriptor);
  }
}
