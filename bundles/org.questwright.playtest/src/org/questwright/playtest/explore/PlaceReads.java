package org.questwright.playtest.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.questwright.playtest.drive.TraceableGame;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.tree.ChildNodes;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.FunctionDefinition;
import org.questwright.script.tree.Statement;

/**
 * Finds whether scripts act on where a character stands, or on the room that it came from. States
 * that differ only in these count as the same, so the search may then miss a way.
 */
final class PlaceReads {
  private static final Set<String> PLACES = Set.of("x", "y", "PreviousRoom", "prevroom");

  /** The variables that such a place is copied into. */
  private final Set<Symbol.Variable> copies = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The names of the globals among them, as each import of one is a symbol of its own. */
  private final Set<String> globalCopies = new HashSet<>();

  /** The functions that return one. */
  private final Set<String> results = new HashSet<>();

  private final Map<String, List<FunctionDefinition>> byName;

  private PlaceReads(List<FunctionDefinition> functions) {
    byName =
        functions.stream()
            .collect(Collectors.groupingBy(function -> function.function().fullName()));
  }

  /** What a room does when it is entered has happened before a state is read, and is no gap. */
  static boolean exist(TraceableGame game) {
    Set<String> entering =
        game.model().getRooms().stream()
            .flatMap(
                room -> Stream.of(room.getOnLoad(), room.getOnFirstLoad(), room.getOnAfterFadeIn()))
            .collect(Collectors.toSet());
    List<FunctionDefinition> functions = new ArrayList<>();
    game.forEachFunction(
        (file, function) -> {
          if (!entering.contains(function.function().fullName())) {
            functions.add(function);
          }
        });
    PlaceReads reads = new PlaceReads(functions);
    for (int known = -1; known < reads.copies.size() + reads.results.size(); ) {
      known = reads.copies.size() + reads.results.size();
      functions.forEach(
          function ->
              FunctionSummary.statementsIn(function.body())
                  .forEach(statement -> reads.noteCopy(function, statement)));
    }
    return functions.stream()
        .flatMap(function -> FunctionSummary.statementsIn(function.body()))
        .anyMatch(reads::decides);
  }

  private void noteCopy(FunctionDefinition function, Statement statement) {
    if (statement instanceof Statement.Declare first
        && first.value().filter(this::hasPlace).isPresent()) {
      addCopy(first.variable());
    } else if (statement instanceof Statement.Assign later && hasPlace(later.value())) {
      holderOf(later.target()).ifPresent(this::addCopy);
    } else if (statement instanceof Statement.Return end
        && end.value().filter(this::hasPlace).isPresent()) {
      results.add(function.function().fullName());
    }
    ChildNodes.values(statement).stream()
        .flatMap(FunctionSummary::expressionsIn)
        .forEach(
            value -> {
              if (value instanceof Expression.Call call) {
                byName
                    .getOrDefault(call.function().fullName(), List.of())
                    .forEach(called -> noteArguments(call, called));
              }
            });
  }

  private void addCopy(Symbol.Variable variable) {
    copies.add(variable);
    if (variable.storage() == Symbol.Storage.GLOBAL) {
      globalCopies.add(variable.name());
    }
  }

  private boolean isCopy(Symbol.Variable variable) {
    return variable.storage() == Symbol.Storage.GLOBAL
        ? globalCopies.contains(variable.name())
        : copies.contains(variable);
  }

  private void noteArguments(Expression.Call call, FunctionDefinition called) {
    // The object before the dot is a parameter, but no argument.
    int first = called.parameters().size() - called.function().parameters().size();
    for (int index = 0;
        index < call.arguments().size() && first + index < called.parameters().size();
        index++) {
      if (hasPlace(call.arguments().get(index))) {
        copies.add(called.parameters().get(first + index));
      }
    }
  }

  /** A condition whose branches only speak and walk decides nothing. */
  private boolean decides(Statement statement) {
    return ChildNodes.values(statement).stream()
            .flatMap(FunctionSummary::expressionsIn)
            .anyMatch(this::compares)
        && (!(statement instanceof Statement.If)
            || FunctionSummary.statementsIn(statement)
                .anyMatch(
                    inner ->
                        FunctionSummary.acts(inner)
                            || inner instanceof Statement.Return
                            || callsScript(inner)));
  }

  private static boolean callsScript(Statement statement) {
    return statement instanceof Statement.Perform perform
        && perform.call() instanceof Expression.Call call
        && call.function().api().isEmpty();
  }

  private boolean compares(Expression value) {
    return value instanceof Expression.Binary test
        && (test.operator().isOrdering() || test.operator().isEquality())
        && hasPlace(test);
  }

  private boolean hasPlace(Expression value) {
    return FunctionSummary.expressionsIn(value)
        .anyMatch(
            part ->
                holderOf(part).filter(this::isCopy).isPresent()
                    || part instanceof Expression.Call call
                        && results.contains(call.function().fullName())
                    || part instanceof Expression.Attribute read
                        && PLACES.contains(read.attribute().name())
                        && read.attribute()
                            .getter()
                            .owner()
                            .filter(type -> type.name().equals("Character"))
                            .isPresent());
  }

  /** All elements of an array count as one variable, and so does a field of all its structs. */
  private static Optional<Symbol.Variable> holderOf(Expression value) {
    if (value instanceof Expression.Element element) {
      return holderOf(element.array());
    } else if (value instanceof Expression.Field member) {
      return Optional.of(member.field());
    }
    return value instanceof Expression.Variable use
        ? Optional.of(use.variable())
        : Optional.empty();
  }
}
