package org.questwright.script.tree;

import java.util.ArrayList;
import java.util.List;

/**
 * Lists the children of a statement or expression in a checked script, for code that walks the
 * tree.
 */
public final class ChildNodes {
  private ChildNodes() {}

  public static List<Statement> statements(Statement statement) {
    List<Statement> all = new ArrayList<>();
    if (statement instanceof Statement.Block block) {
      return block.statements();
    } else if (statement instanceof Statement.If choice) {
      choice.branches().forEach(branch -> all.add(branch.body()));
      choice.otherwise().ifPresent(all::add);
    } else if (statement instanceof Statement.Loop loop) {
      all.add(loop.body());
      loop.step().ifPresent(all::add);
    } else if (statement instanceof Statement.Switch selection) {
      all.add(selection.selection());
      selection.cases().forEach(each -> all.add(each.body()));
    }
    return all;
  }

  /**
   * Returns a statement's own expressions. An update's target is read and written, so it is there
   * twice.
   */
  public static List<Expression> values(Statement statement) {
    List<Expression> all = new ArrayList<>();
    if (statement instanceof Statement.Declare declaration) {
      declaration.value().ifPresent(all::add);
    } else if (statement instanceof Statement.Assign assignment) {
      return List.of(assignment.value(), assignment.target());
    } else if (statement instanceof Statement.Update update) {
      return List.of(update.operand(), update.target(), update.target());
    } else if (statement instanceof Statement.Perform perform) {
      all.add(perform.call());
    } else if (statement instanceof Statement.If choice) {
      choice.branches().forEach(branch -> all.add(branch.condition()));
    } else if (statement instanceof Statement.Loop loop) {
      all.add(loop.condition());
    } else if (statement instanceof Statement.Switch selection) {
      selection.cases().forEach(each -> each.test().ifPresent(all::add));
    } else if (statement instanceof Statement.Return exit) {
      exit.value().ifPresent(all::add);
    }
    return all;
  }

  public static List<Expression> operands(Expression value) {
    if (value instanceof Expression.Binary operation) {
      return List.of(operation.left(), operation.right());
    } else if (value instanceof Expression.Call call) {
      List<Expression> all = new ArrayList<>(call.arguments());
      call.receiver().ifPresent(all::add);
      return all;
    } else if (value instanceof Expression.Attribute attribute) {
      return operands(attribute.read());
    } else if (value instanceof Expression.Field access) {
      return List.of(access.struct());
    } else if (value instanceof Expression.Element element) {
      return List.of(element.array(), element.index());
    } else if (value instanceof Expression.Length length) {
      return List.of(length.array());
    } else if (value instanceof Expression.Not not) {
      return List.of(not.operand());
    } else if (value instanceof Expression.Conversion conversion) {
      return List.of(conversion.value());
    } else if (value instanceof Expression.Cast cast) {
      return List.of(cast.value());
    }
    return value instanceof Expression.NewArray creation ? List.of(creation.length()) : List.of();
  }
}
