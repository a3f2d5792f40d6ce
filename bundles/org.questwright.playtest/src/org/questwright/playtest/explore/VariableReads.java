package org.questwright.playtest.explore;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.questwright.model.game.Room;
import org.questwright.playtest.drive.TraceableGame;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.tree.ChildNodes;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.Statement;

/** Finds which global variables of a game's scripts the player's actions can depend on. */
final class VariableReads {
  private VariableReads() {}

  /**
   * Returns the names of those that are read by a function other than the ones that run on every
   * tick.
   */
  static Set<String> outsideTicks(TraceableGame game) {
    Set<String> ticking =
        game.model().getRooms().stream().map(Room::getOnTick).collect(Collectors.toSet());
    Set<String> names = new HashSet<>();
    game.forEachFunction(
        (file, function) -> {
          String name = function.function().fullName();
          if (!name.contains("repeatedly_execute") && !ticking.contains(name)) {
            collect(function.body(), names);
          }
        });
    return names;
  }

  private static void collect(Statement statement, Set<String> names) {
    List<Expression> values =
        statement instanceof Statement.Assign assignment
                && assignment.target() instanceof Expression.Variable
            ? List.of(assignment.value())
            : statement instanceof Statement.Update update
                    && update.target() instanceof Expression.Variable
                ? List.of(update.operand())
                : ChildNodes.values(statement);
    values.forEach(value -> collect(value, names));
    ChildNodes.statements(statement).forEach(inner -> collect(inner, names));
  }

  private static void collect(Expression value, Set<String> names) {
    if (value instanceof Expression.Variable use
        && use.variable().storage() == Symbol.Storage.GLOBAL) {
      names.add(use.variable().name());
    }
    ChildNodes.operands(value).forEach(operand -> collect(operand, names));
  }
}
