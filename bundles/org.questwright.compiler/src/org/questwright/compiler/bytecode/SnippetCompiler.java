package org.questwright.compiler.bytecode;

import java.util.Optional;
import org.questwright.compiler.link.CompilationUnit;
import org.questwright.compiler.link.Linker;
import org.questwright.script.check.CheckedSnippet;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.Statement;

/**
 * Compiles a debugger's expressions against the classes of one build, and tells the debugger the
 * names of those classes' fields.
 */
public final class SnippetCompiler {

  private final JvmNames names;
  private final Linker linker;

  SnippetCompiler(JvmNames names, Linker linker) {
    this.names = names;
    this.linker = linker;
  }

  /** Returns the name of a local variable's field in the frame that a debugger is given. */
  public static String fieldOf(Symbol.Variable local) {
    return FrameClass.fieldOf(local);
  }

  /**
   * Returns the class file of a snippet. Its one method takes the frame that the snippet was
   * checked in, or null.
   */
  public byte[] compile(CheckedSnippet snippet, CompilationUnit unit, Optional<Class<?>> frame) {
    Type result = snippet.value().map(Expression::type).orElse(Primitive.VOID);
    ClassFile file = new ClassFile("snippet/Snippet", JvmNames.OBJECT, names);
    UnitClass target = new UnitClass(unit, file, new EngineObjects(file), names, linker);
    InstructionWriter code =
        file.method(
            UnitClass.PUBLIC_STATIC,
            "run",
            "(L"
                + frame.map(JvmNames::of).orElse(JvmNames.OBJECT)
                + ";)"
                + names.descriptor(result));
    VariableAccess variables = new VariableAccess(target, code);
    variables.useFrame(new FrameClass(frame.map(JvmNames::of).orElse(JvmNames.OBJECT), names));
    new StatementWriter(target, result, code, variables, new SnippetContext(code, result))
        .write(snippet.statement());
    code.pushZero(result);
    code.leave(result);
    code.finish();
    target.initialiser(start -> {});
    return file.toByteArray();
  }

  /** The method context of a debugger's expression, which is a single simple statement. */
  private record SnippetContext(InstructionWriter code, Type result)
      implements StatementWriter.MethodContext {
    @Override
    public boolean countsLoops() {
      return false;
    }

    @Override
    public Probes probes() {
      return new Probes();
    }

    @Override
    public boolean callsPart(Statement statement) {
      return false;
    }

    @Override
    public void leave() {
      code.leave(result);
    }

    @Override
    public void pass(StatementWriter.Exit exit) {
      throw new IllegalStateException("a snippet has no " + exit);
    }
  }
}
