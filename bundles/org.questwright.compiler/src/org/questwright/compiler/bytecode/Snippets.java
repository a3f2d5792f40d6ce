package org.questwright.compiler.bytecode;

import java.util.Optional;
import org.questwright.compiler.link.Linker;
import org.questwright.compiler.link.Unit;
import org.questwright.script.check.CheckedSnippet;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.Statement;

/**
 * Compiles a debugger's expressions against the classes of one build, and names those classes'
 * parts.
 */
public final class Snippets {

  private final JvmNames names;
  private final Linker linker;

  Snippets(JvmNames names, Linker linker) {
    this.names = names;
    this.linker = linker;
  }

  /** Returns the name of a local variable's field in the frame that a debugger is given. */
  public static String fieldOf(Symbol.Variable local) {
    return Frame.fieldOf(local);
  }

  /**
   * Returns the class file of a snippet. Its one method takes the frame that the snippet was
   * checked in, or null.
   */
  public byte[] compile(CheckedSnippet snippet, Unit unit, Optional<Class<?>> frame) {
    Type result = snippet.value().map(Expression::type).orElse(Primitive.VOID);
    ClassFile file = new ClassFile("snippet/Snippet", JvmNames.OBJECT, names);
    UnitClass target = new UnitClass(unit, file, new EngineObjects(file), names, linker);
    Code code =
        file.method(
            UnitClass.PUBLIC_STATIC,
            "run",
            "(L"
                + frame.map(JvmNames::of).orElse(JvmNames.OBJECT)
                + ";)"
                + names.descriptor(result));
    Variables variables = new Variables(target, code);
    variables.useFrame(new Frame(frame.map(JvmNames::of).orElse(JvmNames.OBJECT), names));
    new Flow(target, result, code, variables, new Alone(code, result)).write(snippet.statement());
    code.pushZero(result);
    code.leave(result);
    code.finish();
    target.initialiser(start -> {});
    return file.toByteArray();
  }

  /** The surroundings of a single simple statement. */
  private record Alone(Code code, Type result) implements Flow.Surroundings {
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
    public void pass(Flow.Exit exit) {
      throw new IllegalStateException("a snippet has no " + exit);
    }
  }
}
