package org.questwright.compiler.bytecode;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;
import org.questwright.script.runtime.LoopGuard;
import org.questwright.script.symbol.Symbol;

/**
 * The engine's objects that a generated class uses. They are held in static final fields, so that
 * the JIT compiler treats them as constants.
 */
final class EngineObjects {
  /** As many as one class initialiser surely holds. Any more are looked up at each use. */
  private static final int MAX_FIELDS = 2_000;

  /** A static field for one of the engine's objects, with the code that fetches it. */
  private record Held(String field, String type, Consumer<InstructionWriter> request) {}

  private final ClassFile file;
  private final Map<String, Held> held = new LinkedHashMap<>();

  EngineObjects(ClassFile file) {
    this.file = file;
  }

  void pushLoopGuard(InstructionWriter code) {
    push(
        code,
        new Held("$loops", JvmNames.of(LoopGuard.class), it -> it.invoke(RuntimeMethod.LOOPS)));
  }

  /** Calls a method of the loop guard, and returns the slot that holds its answer. */
  int putLoopCountAside(InstructionWriter code, RuntimeMethod how) {
    int slot = code.newSlot();
    code.newSlot();
    pushLoopGuard(code);
    code.invoke(how);
    code.visitVarInsn(Opcodes.LSTORE, slot);
    return slot;
  }

  void resumeLoopCount(InstructionWriter code, int slot) {
    pushLoopGuard(code);
    code.visitVarInsn(Opcodes.LLOAD, slot);
    code.invoke(RuntimeMethod.RESUME);
  }

  void pushService(InstructionWriter code, Class<?> service) {
    pushService(code, JvmNames.of(service));
  }

  /** Pushes the game's one object of the class that has this internal name. */
  void pushService(InstructionWriter code, String type) {
    push(
        code,
        new Held(
            "$" + type.replace('/', '$'),
            type,
            it -> {
              it.pushClass(type);
              it.invoke(RuntimeMethod.API);
            }));
  }

  void pushThing(InstructionWriter code, Symbol.GameThing thing, String type) {
    String field = "$" + thing.kind() + "$" + thing.owner() + "$" + thing.number();
    push(
        code,
        new Held(
            field,
            type,
            it -> {
              it.visitLdcInsn(thing.kind().name());
              it.push(thing.number());
              it.push(thing.owner());
              it.invoke(RuntimeMethod.THING);
            }));
  }

  /** Declares the fields, and sets them in the class initialiser. */
  void initialise(InstructionWriter code) {
    for (Held object : held.values()) {
      String descriptor = "L" + object.type() + ";";
      file.field(
          Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, object.field(), descriptor);
      fetch(code, object);
      code.visitFieldInsn(Opcodes.PUTSTATIC, file.name(), object.field(), descriptor);
    }
  }

  private void push(InstructionWriter code, Held object) {
    if (held.size() < MAX_FIELDS || held.containsKey(object.field())) {
      held.putIfAbsent(object.field(), object);
      code.visitFieldInsn(
          Opcodes.GETSTATIC, file.name(), object.field(), "L" + object.type() + ";");
    } else {
      fetch(code, object);
    }
  }

  private void fetch(InstructionWriter code, Held object) {
    code.pushClass(file.name());
    code.invoke(RuntimeMethod.LINKAGE);
    object.request().accept(code);
    code.visitTypeInsn(Opcodes.CHECKCAST, object.type());
  }
}
