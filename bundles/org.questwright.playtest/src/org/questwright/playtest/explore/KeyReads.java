package org.questwright.playtest.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.questwright.engine.port.Key;
import org.questwright.engine.session.GameSession;
import org.questwright.playtest.drive.TraceableGame;
import org.questwright.playthrough.KeySpelling;
import org.questwright.playthrough.Step;
import org.questwright.script.tree.ChildNodes;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.FunctionDefinition;
import org.questwright.script.tree.Statement;

/** Finds the keys that scripts tell apart, by following the arguments of {@code on_key_press}. */
final class KeyReads {
  private static final int LETTERS = 26;

  /**
   * Before AGS 3.6, Ctrl and a letter is the letter's place, and Alt and a letter this much more.
   */
  private static final int ALT_LETTERS = 300;

  private final Map<String, List<FunctionDefinition>> functions = new HashMap<>();
  private final Set<List<Object>> followed = new HashSet<>();
  private final Set<Integer> codes = new TreeSet<>();

  /** The keys that do nothing but call {@code Debug}, which players do not have. */
  private final Set<Integer> debugging = new HashSet<>();

  private boolean readsModifiers;
  private boolean computes;

  KeyReads(TraceableGame game) {
    game.forEachFunction(
        (file, function) ->
            functions
                .computeIfAbsent(function.function().fullName(), first -> new ArrayList<>())
                .add(function));
    follow("on_key_press", 0);
    for (FunctionDefinition handler : functions.getOrDefault("on_key_press", List.of())) {
      readsModifiers |=
          handler.parameters().size() > 1
              && FunctionSummary.wordsIn(handler.body().span().text())
                  .contains(handler.parameters().get(1).name());
    }
    computes |=
        functions.containsKey("dialog_options_key_press") || functions.containsKey("on_text_input");
    codes.removeAll(debugging);
  }

  /** Tells whether scripts do more with a key than to compare it with constants. */
  boolean computes() {
    return computes;
  }

  /** Returns a step for each of those constants, and for each modifier that may go with it. */
  List<Step> presses(Set<Key> cheats, Predicate<String> isNamed) {
    List<Key> modifiers = new ArrayList<>();
    if (readsModifiers) {
      Stream.of(Key.LEFT_CONTROL, Key.LEFT_SHIFT, Key.ALT)
          .filter(key -> isNamed.test("eKeyMod" + KeySpelling.of(key)))
          .forEach(modifiers::add);
      if (modifiers.isEmpty()) {
        modifiers.addAll(List.of(Key.LEFT_CONTROL, Key.LEFT_SHIFT, Key.ALT));
      }
    }
    Set<Step> steps = new LinkedHashSet<>();
    for (int code : codes) {
      Optional<Key> plain = keyOf(code);
      for (int chosen = 0; plain.isPresent() && chosen < 1 << modifiers.size(); chosen++) {
        int bits = chosen;
        steps.add(
            new Step.Press(
                Stream.concat(
                        modifiers.stream().filter(key -> (bits >> modifiers.indexOf(key) & 1) != 0),
                        plain.stream())
                    .toList()));
      }
      int place = code > ALT_LETTERS ? code - ALT_LETTERS : code;
      if (plain.isEmpty() && place >= 1 && place <= LETTERS) {
        steps.add(
            new Step.Press(
                List.of(
                    code == place ? Key.LEFT_CONTROL : Key.ALT,
                    keyOf('A' - 1 + place).orElseThrow())));
      } else if (plain.isEmpty() && code > ' ' && code <= 0xFF && !Character.isISOControl(code)) {
        steps.add(new Step.Type(Character.toString(code)));
      }
    }
    return steps.stream()
        .filter(
            step ->
                !(step instanceof Step.Press press) || Collections.disjoint(press.keys(), cheats))
        .toList();
  }

  private static Optional<Key> keyOf(int code) {
    return KeySpelling.all()
        .filter(key -> code != 0 && GameSession.codeOf(key) == code)
        .findFirst();
  }

  private void follow(String name, int parameter) {
    if (followed.add(List.of(name, parameter))) {
      for (FunctionDefinition function : functions.getOrDefault(name, List.of())) {
        if (parameter < function.parameters().size()) {
          read(function.body(), new HashSet<>(Set.of(function.parameters().get(parameter).name())));
        }
      }
    }
  }

  /** Reads a statement, in which some local variables hold the key. */
  private void read(Statement statement, Set<String> holders) {
    if (statement instanceof Statement.Declare copy
        && copy.value().filter(value -> holds(value, holders)).isPresent()) {
      holders.add(copy.variable().name());
      return;
    }
    if (statement instanceof Statement.If choice) {
      choice.branches().stream()
          .filter(
              branch -> branch.body().span().text().matches("[{\\s]*Debug\\s*\\([^;]*;?[\\s}]*"))
          .forEach(branch -> read(branch.condition(), holders, debugging));
    }
    if (statement instanceof Statement.Assign reset && holds(reset.target(), holders)) {
      read(reset.value(), holders, codes);
      return;
    }
    ChildNodes.statements(statement).forEach(inner -> read(inner, holders));
    ChildNodes.values(statement).forEach(value -> read(value, holders, codes));
  }

  private void read(Expression value, Set<String> holders, Set<Integer> compared) {
    List<Expression> operands = new ArrayList<>(ChildNodes.operands(value));
    if (holds(value, holders)) {
      computes = true;
    } else if (value instanceof Expression.Binary test
        && operands.removeIf(side -> holds(side, holders))) {
      Optional<Integer> code = operands.stream().findFirst().flatMap(KeyReads::constant);
      code.ifPresent(compared::add);
      computes |= code.isEmpty() || !test.operator().isEquality();
    } else if (value instanceof Expression.Call call && call.function().api().isEmpty()) {
      IntStream.range(0, call.arguments().size())
          .filter(index -> holds(call.arguments().get(index), holders))
          .forEach(index -> follow(call.function().fullName(), index));
      operands.removeIf(argument -> holds(argument, holders));
    }
    operands.forEach(operand -> read(operand, holders, compared));
  }

  private static Optional<Integer> constant(Expression value) {
    return value instanceof Expression.Conversion turned
        ? constant(turned.value())
        : value instanceof Expression.Constant fixed && fixed.value() instanceof Integer code
            ? Optional.of(code)
            : Optional.empty();
  }

  private static boolean holds(Expression value, Set<String> holders) {
    return value instanceof Expression.Conversion turned
        ? holds(turned.value(), holders)
        : value instanceof Expression.Variable use && holders.contains(use.variable().name());
  }
}
