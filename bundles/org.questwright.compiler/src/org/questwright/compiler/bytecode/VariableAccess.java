package org.questwright.compiler.bytecode;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.objectweb.asm.Opcodes;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;
import org.questwright.script.tree.Expression;

/**
 * Writes the bytecode that reads and writes variables in one method: in JVM locals, a frame object
 * or static fields.
 */
final class VariableAccess {
  private final UnitClass target;
  private final InstructionWriter code;
  private final Map<Symbol.Variable, Integer> slots = new IdentityHashMap<>();
  private @Nullable FrameClass frame;
  private int frameSlot;

  VariableAccess(UnitClass target, InstructionWriter code) {
    this.target = target;
    this.code = code;
  }

  /** Makes a local variable that the script cannot name. */
  static Symbol.Variable unnamed(Type type) {
    return new Symbol.Variable("", type, Symbol.Storage.LOCAL, Set.of(), Symbol.Site.builtIn(""));
  }

  /** Keeps all local variables in the frame that the next free slot refers to. */
  int useFrame(FrameClass shared) {
    frame = shared;
    frameSlot = code.newSlot();
    return frameSlot;
  }

  void pushFrame() {
    code.visitVarInsn(Opcodes.ALOAD, frameSlot);
  }

  void declare(Symbol.Variable variable) {
    if (frame == null && variable.storage() != Symbol.Storage.GLOBAL) {
      slots.put(variable, code.newSlot());
    }
  }

  /** Takes a value off the stack, and returns what reads it until the statement ends. */
  Expression hold(Type type, Span span) {
    Symbol.Variable variable = unnamed(type);
    slots.put(variable, code.newSlot());
    store(variable);
    return new Expression.Variable(variable, span);
  }

  void load(Symbol.Variable variable) {
    Integer slot = slots.get(variable);
    if (slot != null) {
      code.visitVarInsn(InstructionWriter.typed(Opcodes.ILOAD, variable.type()), slot);
    } else if (variable.storage() != Symbol.Storage.GLOBAL) {
      pushFrame();
      requireNonNull(frame).access(code, Opcodes.GETFIELD, variable);
    } else {
      new GlobalAccess(target, code).load(variable);
    }
  }

  void store(Symbol.Variable variable) {
    Integer slot = slots.get(variable);
    if (slot != null) {
      code.visitVarInsn(InstructionWriter.typed(Opcodes.ISTORE, variable.type()), slot);
    } else if (variable.storage() != Symbol.Storage.GLOBAL) {
      pushFrame();
      code.visitInsn(Opcodes.SWAP);
      requireNonNull(frame).access(code, Opcodes.PUTFIELD, variable);
    } else {
      new GlobalAccess(target, code).store(variable);
    }
  }
}
