package org.questwright.debug.inspect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.compiler.bytecode.SnippetCompiler;
import org.questwright.debug.trace.Activation;
import org.questwright.debug.trace.Stepper;
import org.questwright.engine.jvm.LinkedScripts;
import org.questwright.engine.session.GameSession;
import org.questwright.model.diagnostic.InputException;
import org.questwright.script.check.CheckedSnippet;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.program.EntryPoint;
import org.questwright.script.source.Limits;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.Type;
import org.questwright.script.tree.Expression;

/** Runs a debugger's expressions and assignments in one version of a game's code. */
public final class Evaluator {
  private record Compiled(Type type, EntryPoint code) {}

  /** Conditions are run at each hit, and watches at each stop. */
  private static final int MOST_KEPT = 200;

  private final GameSession session;
  private final SnippetCompiler snippets;
  private final Stepper stepper;
  private final Map<List<Object>, Compiled> compiled = new HashMap<>();

  public Evaluator(GameSession session, SnippetCompiler snippets, Stepper stepper) {
    this.session = session;
    this.snippets = snippets;
    this.stepper = stepper;
  }

  /**
   * Returns a text's value, which is void for an assignment. It may call functions, but none that
   * waits.
   *
   * @throws ScriptError if it has an error, or fails
   */
  public InspectedValue evaluate(String text, InspectionScope from) {
    Optional<Object> frame = from.call().map(Activation::frame);
    List<Object> key =
        List.of(
            text,
            from.unit().script().file(),
            frame.map(Object::getClass),
            from.context().locals().stream().map(SnippetCompiler::fieldOf).toList());
    if (compiled.size() > MOST_KEPT) {
      compiled.clear();
    }
    Compiled snippet =
        compiled.computeIfAbsent(key, unknown -> Limits.withDeepStack(() -> compile(text, from)));
    return new InspectedValue(
        text,
        text.matches("[\\w.\\[\\]]+") ? text : "(" + text + ")",
        snippet.type(),
        stepper.<@Nullable Object>withoutTracing(
            () -> session.evaluate(snippet.code(), frame.isPresent() ? frame.get() : null)));
  }

  public boolean isFor(GameSession run) {
    return session == run;
  }

  /** Tells whether a text's value is neither zero nor null. */
  public boolean holds(String condition, InspectionScope from) {
    InspectedValue value = evaluate(condition, from);
    if (value.type() == Primitive.VOID) {
      throw new ScriptError("this has no value; to compare two values, write ==");
    }
    Object content = value.content();
    return content != null && !content.equals(0) && !content.equals(0f);
  }

  private Compiled compile(String text, InspectionScope from) {
    try {
      CheckedSnippet snippet = CheckedSnippet.check(text, from.scope(), from.context());
      byte[] classFile =
          snippets.compile(
              snippet, from.unit(), from.call().<Class<?>>map(call -> call.frame().getClass()));
      return new Compiled(
          snippet.value().map(Expression::type).orElse(Primitive.VOID),
          LinkedScripts.of(session).defineBeside(from.unit().script().file(), classFile));
    } catch (InputException faulty) {
      throw new ScriptError(faulty.diagnostic().message());
    }
  }
}
