package org.questwright.compiler.bytecode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.questwright.script.runtime.Tracer;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.Type;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.Statement;

/** Writes the bytecode for the statements and control flow of one method. */
final class StatementWriter {
  /** How a run of statements can end. An outlined method returns the ordinal to its caller. */
  enum Exit {
    NONE,
    BREAK,
    CONTINUE,
    RETURN
  }

  /** What the bytecode of a statement needs from the method that it is written into. */
  interface MethodContext {
    /** Tells whether loops count towards the check for a hung script. */
    boolean countsLoops();

    Probes probes();

    /** Calls the method that holds a statement, if one does, and tells whether it did. */
    boolean callsPart(Statement statement);

    /** Leaves the function. If it has a result, that is on the stack. */
    void leave();

    /** Leaves the method, for a statement whose effect lies outside it. */
    void pass(Exit exit);
  }

  private final UnitClass target;
  private final Type result;
  private final InstructionWriter code;
  private final ExpressionWriter expressions;
  private final AssignmentWriter assignments;
  private final MethodContext context;
  private Map<Exit, Label> exits = Map.of();

  StatementWriter(
      UnitClass target,
      Type result,
      InstructionWriter code,
      VariableAccess variables,
      MethodContext context) {
    this.target = target;
    this.result = result;
    this.code = code;
    this.expressions = new ExpressionWriter(target, code, variables);
    this.assignments = new AssignmentWriter(code, variables, expressions);
    this.context = context;
  }

  /** Writes a statement itself, even if it is a part. */
  void inline(Statement statement) {
    if (context.probes().has(statement)) {
      reach(statement.span());
    }
    if (statement instanceof Statement.Declare declaration) {
      code.site(statement.span());
      assignments.declare(declaration);
    } else if (statement instanceof Statement.Block block) {
      // A declaration of several variables is a block too, so the slots stay taken.
      block.statements().forEach(this::write);
    } else {
      code.scoped(() -> other(statement));
    }
  }

  void write(Statement statement) {
    if (!context.callsPart(statement)) {
      inline(statement);
      return;
    }
    Label next = new Label();
    Label[] ways = {new Label(), new Label(), new Label()};
    code.visitTableSwitchInsn(1, ways.length, next, ways);
    for (int i = 0; i < ways.length; i++) {
      code.visitLabel(ways[i]);
      exit(Exit.values()[i + 1]);
    }
    code.visitLabel(next);
  }

  /** Tells the debugger of the place that runs next. */
  void reach(Span place) {
    target.engine().pushService(code, Tracer.class);
    code.push(place.line());
    code.push(place.start());
    code.invoke(RuntimeMethod.TRACE_REACH);
  }

  private void other(Statement statement) {
    code.site(statement.span());
    if (statement instanceof Statement.Assign assignment) {
      assignments.assign(assignment.target(), assignment.value());
    } else if (statement instanceof Statement.Update update) {
      assignments.update(update);
    } else if (statement instanceof Statement.Perform perform) {
      assignments.perform(perform.call());
    } else if (statement instanceof Statement.If choice) {
      choice(choice);
    } else if (statement instanceof Statement.Loop loop) {
      loop(loop);
    } else if (statement instanceof Statement.Switch selection) {
      selection(selection);
    } else if (statement instanceof Statement.Return exit) {
      exit.value().ifPresentOrElse(expressions::push, () -> code.pushZero(result));
      context.leave();
    } else {
      exit(statement instanceof Statement.Break ? Exit.BREAK : Exit.CONTINUE);
    }
  }

  private void exit(Exit exit) {
    Label label = exits.get(exit);
    if (label != null) {
      code.jump(label);
    } else {
      context.pass(exit);
    }
  }

  private void test(Expression condition, boolean outcome, Label label) {
    if (context.probes().has(condition)) {
      reach(condition.span());
    }
    code.scoped(() -> expressions.conditions().jump(condition, outcome, label));
  }

  private void choice(Statement.If choice) {
    Label end = new Label();
    int left = choice.branches().size() + (choice.otherwise().isPresent() ? 1 : 0);
    for (Statement.Branch branch : choice.branches()) {
      Label next = new Label();
      test(branch.condition(), false, next);
      write(branch.body());
      if (--left > 0) {
        code.jump(end);
      }
      code.visitLabel(next);
    }
    choice.otherwise().ifPresent(this::write);
    code.visitLabel(end);
  }

  private void loop(Statement.Loop loop) {
    Label turned = new Label();
    Label end = new Label();
    Label top = code.here();
    if (loop.testsFirst()) {
      test(loop.condition(), false, end);
    }
    within(Map.of(Exit.BREAK, end, Exit.CONTINUE, turned), () -> write(loop.body()));
    code.visitLabel(turned);
    loop.step().ifPresent(this::write);
    if (!loop.testsFirst()) {
      test(loop.condition(), false, end);
    }
    if (context.countsLoops()) {
      code.site(loop.condition().span());
      target.engine().pushLoopGuard(code);
      code.invoke(loop.testsFirst() ? RuntimeMethod.TURN : RuntimeMethod.TURN_OF_DO);
    }
    code.jump(top);
    code.visitLabel(end);
  }

  private void selection(Statement.Switch selection) {
    write(selection.selection());
    Label end = new Label();
    Label otherwise = end;
    List<Label> starts = new ArrayList<>();
    for (Statement.Case each : selection.cases()) {
      Label start = new Label();
      starts.add(start);
      if (each.test().isPresent()) {
        test(each.test().get(), true, start);
      } else {
        otherwise = start;
      }
    }
    code.jump(otherwise);
    Map<Exit, Label> inner = new HashMap<>(exits);
    inner.put(Exit.BREAK, end);
    within(
        inner,
        () -> {
          for (int i = 0; i < starts.size(); i++) {
            code.visitLabel(starts.get(i));
            write(selection.cases().get(i).body());
          }
        });
    code.visitLabel(end);
  }

  private void within(Map<Exit, Label> inner, Runnable content) {
    Map<Exit, Label> outer = exits;
    exits = inner;
    content.run();
    exits = outer;
  }
}
