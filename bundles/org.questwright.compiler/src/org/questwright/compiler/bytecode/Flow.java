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

/** Writes the statements of one method. */
final class Flow {
  /** How statements end, other than by running on. A part's method returns the ordinal. */
  enum Exit {
    NONE,
    BREAK,
    CONTINUE,
    RETURN
  }

  /** What depends on the method that the statements are in. */
  interface Surroundings {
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
  private final Code code;
  private final Values values;
  private final Stores stores;
  private final Surroundings surroundings;
  private Map<Exit, Label> exits = Map.of();

  Flow(UnitClass target, Type result, Code code, Variables variables, Surroundings surroundings) {
    this.target = target;
    this.result = result;
    this.code = code;
    this.values = new Values(target, code, variables);
    this.stores = new Stores(code, variables, values);
    this.surroundings = surroundings;
  }

  /** Writes a statement itself, even if it is a part. */
  void inline(Statement statement) {
    if (surroundings.probes().has(statement)) {
      reach(statement.span());
    }
    if (statement instanceof Statement.Declare declaration) {
      code.site(statement.span());
      stores.declare(declaration);
    } else if (statement instanceof Statement.Block block) {
      // A declaration of several variables is a block too, so the slots stay taken.
      block.statements().forEach(this::write);
    } else {
      code.scoped(() -> other(statement));
    }
  }

  void write(Statement statement) {
    if (!surroundings.callsPart(statement)) {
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
    code.invoke(Support.TRACE_REACH);
  }

  private void other(Statement statement) {
    code.site(statement.span());
    if (statement instanceof Statement.Assign assignment) {
      stores.assign(assignment.target(), assignment.value());
    } else if (statement instanceof Statement.Update update) {
      stores.update(update);
    } else if (statement instanceof Statement.Perform perform) {
      stores.perform(perform.call());
    } else if (statement instanceof Statement.If choice) {
      choice(choice);
    } else if (statement instanceof Statement.Loop loop) {
      loop(loop);
    } else if (statement instanceof Statement.Switch selection) {
      selection(selection);
    } else if (statement instanceof Statement.Return exit) {
      exit.value().ifPresentOrElse(values::push, () -> code.pushZero(result));
      surroundings.leave();
    } else {
      exit(statement instanceof Statement.Break ? Exit.BREAK : Exit.CONTINUE);
    }
  }

  private void exit(Exit exit) {
    Label label = exits.get(exit);
    if (label != null) {
      code.jump(label);
    } else {
      surroundings.pass(exit);
    }
  }

  private void test(Expression condition, boolean outcome, Label label) {
    if (surroundings.probes().has(condition)) {
      reach(condition.span());
    }
    code.scoped(() -> values.tests().jump(condition, outcome, label));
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
    if (surroundings.countsLoops()) {
      code.site(loop.condition().span());
      target.engine().pushLoopGuard(code);
      code.invoke(loop.testsFirst() ? Support.TURN : Support.TURN_OF_DO);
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
