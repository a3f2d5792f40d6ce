package org.questwright.compiler.bytecode;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.source.Span;
import org.questwright.script.tree.ChildNodes;
import org.questwright.script.tree.FunctionDefinition;
import org.questwright.script.tree.Statement;

/** The places of a function at which a debugger can stop. */
public final class Probes {
  private final Set<Object> probed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final SortedSet<Integer> lines = new TreeSet<>();
  private final Optional<Span> end;

  /** Has no places, for code that is not debugged. */
  Probes() {
    end = Optional.empty();
  }

  /** Chooses every simple statement, every condition, and the function's closing brace. */
  public Probes(FunctionDefinition function) {
    Statement body = function.body();
    List<Statement> steps = ChildNodes.statements(body);
    Span span = body.span();
    // The last statement of a dialog's entry point was added, on the line of the next one.
    boolean inDialog = function.function().name().startsWith(GameCode.ENTRY_PREFIX);
    steps.subList(0, steps.size() - (inDialog ? 1 : 0)).forEach(this::plan);
    end =
        inDialog
            ? Optional.empty()
            : Optional.of(new Span(span.source(), span.end() - 1, span.end()));
    end.ifPresent(it -> lines.add(it.line()));
  }

  public SortedSet<Integer> lines() {
    return lines;
  }

  /** Tells whether the debugger is told before a statement runs, or a condition is tested. */
  boolean has(Object node) {
    return probed.contains(node);
  }

  Optional<Span> end() {
    return end;
  }

  private void plan(Statement statement) {
    if (statement instanceof Statement.Loop loop) {
      add(loop.condition(), loop.condition().span());
      plan(loop.body());
      return;
    }
    if (statement instanceof Statement.If choice) {
      choice.branches().forEach(branch -> add(branch.condition(), branch.condition().span()));
    } else if (!(statement instanceof Statement.Block || statement instanceof Statement.Switch)) {
      add(statement, statement.span());
    }
    ChildNodes.statements(statement).forEach(this::plan);
  }

  private void add(Object node, Span span) {
    probed.add(node);
    lines.add(span.line());
  }
}
