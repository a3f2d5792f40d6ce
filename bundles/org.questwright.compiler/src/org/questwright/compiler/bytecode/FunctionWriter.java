package org.questwright.compiler.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.questwright.script.runtime.LiveFrames;
import org.questwright.script.runtime.Tracer;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.SymbolFlag;
import org.questwright.script.tree.FunctionDefinition;
import org.questwright.script.tree.Statement;

/** Writes a function as one method, or a long one as several that share a frame. */
final class FunctionWriter {
  private final UnitClass target;
  private final FunctionDefinition definition;
  private final Symbol.Function function;
  private final Outliner outliner = new Outliner();
  private final List<Statement> parts = new ArrayList<>();
  private final Symbol.Variable result;
  private final Optional<FrameClass> frame;
  private final boolean traced;
  private final boolean holdsOverlays;
  private final Probes probes;

  private FunctionWriter(
      UnitClass target, FunctionDefinition definition, int number, boolean traced) {
    this.traced = traced;
    this.probes = traced ? new Probes(definition) : new Probes();
    this.target = target;
    this.definition = definition;
    this.function = definition.function();
    this.result = VariableAccess.unnamed(function.result());
    this.holdsOverlays = OverlayHolders.includes(definition);
    this.frame =
        traced || holdsOverlays || outliner.isLong(definition.body())
            ? Optional.of(
                new FrameClass(target.file().name() + GameCode.PART_MARK + number, target.names()))
            : Optional.empty();
  }

  /** Writes a function, and adds its frame's class to the files if it has one. */
  static void write(
      UnitClass target, FunctionDefinition definition, List<ClassFile> files, boolean traced) {
    FunctionWriter writer = new FunctionWriter(target, definition, files.size(), traced);
    writer.new Entry().write();
    for (int number = 0; number < writer.parts.size(); number++) {
      writer.new Part(number).write(writer.parts.get(number));
    }
    writer.frame.ifPresent(it -> files.add(it.file()));
  }

  private String partName(int number) {
    return function.fullName() + GameCode.PART_MARK + number;
  }

  private String partDescriptor() {
    return "(L" + frame.orElseThrow().file().name() + ";)I";
  }

  /** Writes one of the JVM methods of a script function. */
  private abstract class MethodWriter implements StatementWriter.MethodContext {
    final InstructionWriter code;
    final VariableAccess variables;
    final StatementWriter flow;

    MethodWriter(InstructionWriter code) {
      this.code = code;
      this.variables = new VariableAccess(target, code);
      this.flow = new StatementWriter(target, function.result(), code, variables, this);
    }

    @Override
    public Probes probes() {
      return probes;
    }

    @Override
    public boolean countsLoops() {
      return !function.has(SymbolFlag.NOLOOPCHECK);
    }

    @Override
    public boolean callsPart(Statement statement) {
      if (!outliner.isPart(statement)) {
        return false;
      }
      variables.pushFrame();
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          target.file().name(),
          partName(parts.size()),
          partDescriptor(),
          false);
      parts.add(statement);
      return true;
    }
  }

  /** Writes the method of a script function that its callers call. */
  private final class Entry extends MethodWriter {
    /** The slot of the loop count that is put aside, since noloopcheck covers what is called. */
    private int count = -1;

    Entry() {
      super(
          target
              .file()
              .method(
                  UnitClass.PUBLIC_STATIC,
                  function.fullName(),
                  target.names().descriptor(function)));
    }

    void write() {
      code.site(function.site().declaration().orElse(definition.body().span()));
      frame.ifPresentOrElse(this::fill, () -> definition.parameters().forEach(variables::declare));
      if (traced) {
        target.engine().pushService(code, Tracer.class);
        variables.pushFrame();
        code.pushConstant(target.unit().script().file());
        code.pushConstant(function.fullName());
        code.invoke(RuntimeMethod.TRACE_ENTER);
      }
      showFrame(RuntimeMethod.FRAME_ENTER);
      if (!countsLoops()) {
        count = target.engine().putLoopCountAside(code, RuntimeMethod.SUSPEND);
      }
      flow.write(frame.isPresent() ? outliner.fit(definition.body()) : definition.body());
      probes.end().ifPresent(flow::reach);
      code.pushZero(function.result());
      leave();
      code.finish();
    }

    private void fill(FrameClass shared) {
      List<Symbol.Variable> parameters = definition.parameters();
      parameters.forEach(parameter -> code.newSlot());
      code.newObject(shared.file().name());
      code.visitVarInsn(Opcodes.ASTORE, variables.useFrame(shared));
      for (int slot = 0; slot < parameters.size(); slot++) {
        code.visitVarInsn(
            InstructionWriter.typed(Opcodes.ILOAD, parameters.get(slot).type()), slot);
        variables.store(parameters.get(slot));
      }
    }

    @Override
    public void leave() {
      if (count >= 0) {
        target.engine().resumeLoopCount(code, count);
      }
      if (traced) {
        target.engine().pushService(code, Tracer.class);
        code.invoke(RuntimeMethod.TRACE_LEAVE);
      }
      showFrame(RuntimeMethod.FRAME_LEAVE);
      code.leave(function.result());
    }

    private void showFrame(RuntimeMethod how) {
      if (holdsOverlays) {
        target.engine().pushService(code, LiveFrames.class);
        variables.pushFrame();
        code.invoke(how);
      }
    }

    @Override
    public void pass(StatementWriter.Exit exit) {
      if (function.result() != Primitive.VOID) {
        variables.load(result);
      }
      leave();
    }
  }

  /**
   * Writes an outlined method, which holds some of a long function's statements and returns how
   * they ended.
   */
  private final class Part extends MethodWriter {
    Part(int number) {
      super(
          target
              .file()
              .method(
                  Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, partName(number), partDescriptor()));
    }

    void write(Statement statement) {
      variables.useFrame(frame.orElseThrow());
      code.site(statement.span());
      flow.inline(statement);
      pass(StatementWriter.Exit.NONE);
      code.finish();
    }

    @Override
    public void leave() {
      if (function.result() != Primitive.VOID) {
        variables.store(result);
      }
      pass(StatementWriter.Exit.RETURN);
    }

    @Override
    public void pass(StatementWriter.Exit exit) {
      code.push(exit.ordinal());
      code.leave(Primitive.INT);
    }
  }
}
