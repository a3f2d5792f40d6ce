package org.questwright.script.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.tree.ChildNodes;
import org.questwright.script.tree.FunctionDefinition;
import org.questwright.script.tree.Statement;

/**
 * What a place inside a function can name besides the file's global names.
 *
 * @param locals the parameters and variables that are in scope, in the order of their declarations
 */
public record LocalContext(Optional<FunctionDefinition> function, List<Symbol.Variable> locals) {
  /** The context outside all functions. */
  public static final LocalContext GLOBAL = new LocalContext(Optional.empty(), List.of());

  public static LocalContext at(CheckedScript script, int offset) {
    for (FunctionDefinition function : script.definitions().functions().values()) {
      Span body = function.body().span();
      if (body.source() == script.source()
          && body.start() < offset
          && offset <= body.end()
          && (offset < body.end() || !body.text().endsWith("}"))) {
        return in(function, offset);
      }
    }
    return GLOBAL;
  }

  public static LocalContext in(FunctionDefinition function, int offset) {
    List<Symbol.Variable> locals = new ArrayList<>(function.parameters());
    collect(function.body(), offset, locals);
    locals.removeIf(variable -> variable.name().isEmpty());
    return new LocalContext(Optional.of(function), locals);
  }

  private static void collect(Statement outer, int offset, List<Symbol.Variable> locals) {
    for (Statement statement : ChildNodes.statements(outer)) {
      Span span = statement.span();
      if (statement instanceof Statement.Declare declaration) {
        if (span.end() <= offset) {
          locals.add(declaration.variable());
        }
      } else if (declaresSeveral(statement) || span.start() <= offset && offset < span.end()) {
        collect(statement, offset, locals);
      }
    }
  }

  /** One declaration of several variables is a block, but opens no scope. */
  private static boolean declaresSeveral(Statement statement) {
    return statement instanceof Statement.Block block
        && block.statements().stream()
            .allMatch(it -> it instanceof Statement.Declare && it.span().equals(block.span()));
  }
}
