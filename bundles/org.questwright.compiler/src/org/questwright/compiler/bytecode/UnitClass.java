package org.questwright.compiler.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;
import org.questwright.compiler.link.CompilationUnit;
import org.questwright.compiler.link.Linker;
import org.questwright.compiler.link.SharedLayouts;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;
import org.questwright.script.tree.FunctionDefinition;
import org.questwright.script.tree.Statement;

/**
 * Generates the JVM class of one script or dialog: its variables are static fields, and its
 * functions static methods.
 */
record UnitClass(
    CompilationUnit unit, ClassFile file, EngineObjects engine, JvmNames names, Linker linker) {
  static final int PUBLIC_STATIC = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;

  /** Returns the class, and those that hold the local variables of its long functions. */
  static List<ClassFile> write(
      CompilationUnit unit, JvmNames names, Linker linker, ClassGenerator.Purpose purpose) {
    ClassFile file = new ClassFile(names.of(unit), JvmNames.OBJECT, names);
    UnitClass target = new UnitClass(unit, file, new EngineObjects(file), names, linker);
    List<ClassFile> files = new ArrayList<>(List.of(file));
    for (Statement.Declare each : unit.definitions().variables().values()) {
      file.field(PUBLIC_STATIC, each.variable().name(), names.descriptor(each.variable().type()));
    }
    for (FunctionDefinition function : unit.definitions().functions().values()) {
      FunctionWriter.write(target, function, files, purpose == ClassGenerator.Purpose.DEBUGGING);
    }
    FunctionWriter.write(target, reset(unit, names.layouts()), files, false);
    target.initialiser(
        start ->
            start.visitMethodInsn(
                Opcodes.INVOKESTATIC, file.name(), GameCode.RESET_METHOD, "()V", false));
    return files;
  }

  /** Writes the class initialiser, which comes last as it fetches all that the methods use. */
  void initialiser(Consumer<InstructionWriter> more) {
    InstructionWriter start = file.method(Opcodes.ACC_STATIC, "<clinit>", "()V");
    engine.initialise(start);
    more.accept(start);
    start.leave(Primitive.VOID);
    start.finish();
  }

  private static FunctionDefinition reset(CompilationUnit unit, SharedLayouts layouts) {
    Span top = new Span(unit.script().source(), 0, 0);
    Symbol.Function function =
        new Symbol.Function(
            GameCode.RESET_METHOD,
            Optional.empty(),
            Primitive.VOID,
            List.of(),
            Set.of(),
            Optional.empty(),
            Symbol.Site.at(top));
    List<Statement> body = new ArrayList<>();
    for (Statement.Declare each : unit.definitions().variables().values()) {
      Symbol.Variable own = each.variable();
      Type type =
          unit.definitions().exports().contains(own.name()) ? layouts.typeOf(own) : own.type();
      body.add(
          new Statement.Declare(
              new Symbol.Variable(own.name(), type, own.storage(), own.flags(), own.site()),
              each.value(),
              each.span()));
    }
    return new FunctionDefinition(function, List.of(), new Statement.Block(body, top), List.of());
  }
}
