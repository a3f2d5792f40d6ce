package org.questwright.script.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.Symbol;

/**
 * What a place in a script can name besides the file's global names.
 *
 * @param locals the parameters and variables that are in scope, in the order of their declarations
 */
public record Context(Optional<FunctionDefinition> function, List<Symbol.Variable> locals) {
  /** The context outside all functions. */
  public static final Context GLOBAL = new Context(Optional.empty(), List.of());

  public static Context at(CheckedScript script, int offset) {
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

  public static Context in(FunctionDefinition function, int offset) {
    List<Symbol.Variable> locals = new ArrayList<>(function.parameters());
    collect(function.body(), offset, locals);
    locals.removeIf(variable -> variable.name().isEmpty());
    return new Context(Optional.of(function), locals);
  }

  private static void collect(Statement outer, int offset, List<Symbol.Variable> locals) {
    for (Statement statement : Children.statements(outer)) {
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
