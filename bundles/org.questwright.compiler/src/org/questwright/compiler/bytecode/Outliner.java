package org.questwright.compiler.bytecode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.tree.ChildNodes;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.Operator;
import org.questwright.script.tree.Statement;

/**
 * Chooses the parts of a long function that get methods of their own. The JVM refuses a method of
 * over 64 KB and does not speed up one of over 8 KB. Sizes here count nodes, of some 5 bytes each.
 */
final class Outliner {
  private static final int LONG_FUNCTION = 1_400;
  private static final int PART = 600;
  private static final int CALL = 3;
  private static final int CALL_OF_PART = 10;

  private final Set<Statement> parts = Collections.newSetFromMap(new IdentityHashMap<>());

  boolean isLong(Statement body) {
    return size(body) > LONG_FUNCTION;
  }

  boolean isPart(Statement statement) {
    return parts.contains(statement);
  }

  /** Returns a statement that does the same, and is small apart from its parts. */
  Statement fit(Statement statement) {
    if (size(statement) <= PART) {
      return statement;
    } else if (statement instanceof Statement.Block block) {
      return fit(grouped(block.statements().stream().map(this::fit).toList(), block.span()));
    } else if (statement instanceof Statement.If choice) {
      return chained(choice);
    } else if (statement instanceof Statement.Loop loop) {
      return part(
          new Statement.Loop(
              loop.testsFirst(),
              loop.condition(),
              loop.step().map(this::tiny),
              tiny(loop.body()),
              loop.span()));
    } else if (statement instanceof Statement.Switch selection) {
      Statement.Case only = new Statement.Case(Optional.empty(), tiny(numbered(selection)));
      return part(new Statement.Switch(selection.selection(), List.of(only), selection.span()));
    }
    return part(statement);
  }

  private Statement tiny(Statement statement) {
    return size(statement) <= CALL_OF_PART ? statement : part(fit(statement));
  }

  private Statement part(Statement statement) {
    parts.add(statement);
    return statement;
  }

  private Statement grouped(List<Statement> statements, Span span) {
    List<Statement> groups = new ArrayList<>();
    int start = 0;
    int size = 0;
    for (int next = 0; next < statements.size(); next++) {
      size += size(statements.get(next));
      if (size >= PART || next == statements.size() - 1) {
        groups.add(
            part(
                new Statement.Block(
                    statements.subList(start, next + 1), statements.get(start).span())));
        start = next + 1;
        size = 0;
      }
    }
    return new Statement.Block(groups, span);
  }

  /** Makes the later branches the else of the earlier ones. */
  private Statement chained(Statement.If choice) {
    Optional<Statement> rest = choice.otherwise().map(this::tiny);
    Deque<Statement.Branch> branches = new ArrayDeque<>();
    int size = 0;
    for (int next = choice.branches().size() - 1; next >= 0; next--) {
      Statement.Branch branch = choice.branches().get(next);
      branches.push(new Statement.Branch(branch.condition(), tiny(branch.body())));
      size += size(branch.condition()) + CALL_OF_PART;
      if (size >= PART || next == 0) {
        rest =
            Optional.of(
                part(new Statement.If(List.copyOf(branches), rest, branch.condition().span())));
        branches.clear();
        size = 0;
      }
    }
    return rest.orElseThrow();
  }

  /** Turns cases into statements that find the first case's number and run those from it on. */
  private static Statement numbered(Statement.Switch selection) {
    Span span = selection.span();
    Expression.Variable first =
        new Expression.Variable(VariableAccess.unnamed(Primitive.INT), span);
    List<Statement.Branch> conditions = new ArrayList<>();
    List<Statement> steps = new ArrayList<>();
    Expression otherwise = new Expression.Constant(selection.cases().size(), Primitive.INT, span);
    for (Statement.Case each : selection.cases()) {
      Expression number = new Expression.Constant(steps.size(), Primitive.INT, span);
      each.test()
          .ifPresent(
              test ->
                  conditions.add(
                      new Statement.Branch(test, new Statement.Assign(first, number, span))));
      otherwise = each.test().isEmpty() ? number : otherwise;
      Expression reached =
          new Expression.Binary(Operator.AT_MOST, first, number, Primitive.INT, span);
      steps.add(
          new Statement.If(
              List.of(new Statement.Branch(reached, each.body())), Optional.empty(), span));
    }
    steps.add(0, new Statement.If(conditions, Optional.empty(), span));
    steps.add(0, new Statement.Declare(first.variable(), Optional.of(otherwise), span));
    return new Statement.Block(steps, span);
  }

  private int size(Statement statement) {
    if (parts.contains(statement)) {
      return CALL_OF_PART;
    }
    int size = 1;
    for (Expression value : ChildNodes.values(statement)) {
      size += size(value);
    }
    for (Statement inner : ChildNodes.statements(statement)) {
      size += size(inner);
    }
    return size;
  }

  private static int size(Expression value) {
    int size = value instanceof Expression.Call || value instanceof Expression.Attribute ? CALL : 1;
    for (Expression operand : ChildNodes.operands(value)) {
      size += size(operand);
    }
    return size;
  }
}
