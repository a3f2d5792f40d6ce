package org.questwright.edit.flow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.questwright.compiler.CheckedGame;
import org.questwright.compiler.GameCompiler;
import org.questwright.compiler.link.CompilationUnit;
import org.questwright.compiler.link.Linker;
import org.questwright.edit.things.ThingLists;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.Game;
import org.questwright.model.project.Project;
import org.questwright.model.project.ThingNames;
import org.questwright.script.source.Limits;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.tree.ChildNodes;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.FunctionDefinition;
import org.questwright.script.tree.Operator;
import org.questwright.script.tree.Statement;

/** Finds the written texts that a character says, also by way of the game's own functions. */
public final class SpokenTexts {
  /** Who says a text. Within a function, that may depend on its call. */
  private sealed interface Speaker {}

  /** A speaker who is known by a character's script name, or as "player". */
  private record Named(String name) implements Speaker {}

  /**
   * A speaker whom the function's caller passes: as the parameter with an index, or with -1 as the
   * object before the dot.
   */
  private record Passed(int index) implements Speaker {}

  /** A speaker who is only known when the game runs. */
  private record Unknown() implements Speaker {}

  /** A function that is being read, and what its conditions have shown the player to be. */
  private record Scope(
      CompilationUnit unit, FunctionDefinition function, Optional<Expression> player) {}

  private static final Speaker UNKNOWN = new Unknown();
  private static final int RECEIVER = -1;

  /** The API's functions that play a text's voice, and where each takes its speaker. */
  private static final Map<String, Integer> SPEAKING =
      Map.of(
          "Character::Say",
          RECEIVER,
          "Character::SayAt",
          RECEIVER,
          "Character::Think",
          RECEIVER,
          "DisplaySpeech",
          0,
          "DisplaySpeechAt",
          3,
          "DisplayThought",
          0);

  private final Game game;
  private final Linker linker;
  private final Map<String, Integer> speaking;
  private final Map<List<Object>, Optional<Speaker>> parameters = new HashMap<>();
  private final Map<Location, Optional<String>> found = new HashMap<>();

  private SpokenTexts(Game game, CheckedGame checked, Map<String, Integer> speaking) {
    this.speaking = speaking;
    this.game = game;
    linker = checked.linker();
    for (CompilationUnit unit : checked.units()) {
      for (FunctionDefinition function : unit.definitions().functions().values()) {
        visit(new Scope(unit, function, Optional.empty()), function.body(), this::noteTexts);
      }
    }
  }

  /**
   * Returns the speaker's script name, or "player", by the place of each text that is said. It is
   * absent where the speaker is only known when the game runs, or the text is also used otherwise.
   */
  public static Map<Location, Optional<String>> of(Game game, CheckedGame checked) {
    return Limits.withDeepStack(() -> new SpokenTexts(game, checked, SPEAKING).found);
  }

  /** Does what {@link #of} does, also for speech in the background, which has no voice. */
  public static Map<Location, Optional<String>> withBackground(Project project) {
    Map<String, Integer> speaking = new HashMap<>(SPEAKING);
    speaking.put("Character::SayBackground", RECEIVER);
    speaking.put("DisplaySpeechBackground", 0);
    return Limits.withDeepStack(
        () -> new SpokenTexts(project.game(), GameCompiler.check(project), speaking).found);
  }

  private void noteTexts(Scope scope, Expression value) {
    if (value instanceof Expression.Call call) {
      for (int index = 0; index < call.arguments().size(); index++) {
        if (plain(call.arguments().get(index)) instanceof Expression.Constant text
            && text.value() instanceof String) {
          speakerOf(scope, call, index)
              .ifPresent(
                  speaker ->
                      found.put(
                          text.span().location(),
                          speaker instanceof Named named
                              ? Optional.of(named.name())
                              : Optional.empty()));
        }
      }
    }
  }

  /** Returns who says an argument of a call, if it is said at all. */
  private Optional<Speaker> speakerOf(Scope scope, Expression.Call call, int index) {
    Symbol.Function function = call.function();
    Optional<Speaker> inner =
        function.api().isPresent()
            ? Optional.ofNullable(speaking.get(function.fullName()))
                .filter(place -> index == function.parameters().size() - 1)
                .<Speaker>map(Passed::new)
            : linker
                .function(scope.unit(), function)
                .flatMap(
                    own ->
                        speakerOfParameter(
                            own.unit(),
                            requireNonNull(
                                own.unit().definitions().functions().get(function.fullName())),
                            index));
    return inner.map(
        speaker -> {
          if (!(speaker instanceof Passed passed)) {
            return speaker;
          }
          Optional<Expression> given =
              passed.index() == RECEIVER
                  ? call.receiver()
                  : call.arguments().stream().skip(passed.index()).findFirst();
          return given.map(value -> identify(scope, value)).orElse(UNKNOWN);
        });
  }

  private Optional<Speaker> speakerOfParameter(
      CompilationUnit unit, FunctionDefinition function, int index) {
    List<Object> key = List.of(unit.script().file(), function.function().fullName(), index);
    // The early entry ends the search in a function that calls itself.
    Optional<Speaker> known = parameters.putIfAbsent(key, Optional.empty());
    if (known != null || index >= function.function().parameters().size()) {
      return known == null ? Optional.empty() : known;
    }
    Symbol.Variable text = function.parameters().get(firstParameter(function) + index);
    Set<Speaker> speakers = new HashSet<>();
    List<Expression> otherUses = new ArrayList<>();
    visit(
        new Scope(unit, function, Optional.empty()),
        function.body(),
        (scope, value) -> {
          List<Expression> operands = ChildNodes.operands(value);
          for (int at = 0; at < operands.size(); at++) {
            if (!(value instanceof Expression.Conversion)
                && plain(operands.get(at)) instanceof Expression.Variable use
                && use.variable() == text) {
              Optional<Speaker> speaker =
                  value instanceof Expression.Call call && at < call.arguments().size()
                      ? speakerOf(scope, call, at)
                      : Optional.empty();
              speaker.ifPresent(speakers::add);
              if (speaker.isEmpty() && !isTestForNothing(value)) {
                otherUses.add(value);
              }
            }
          }
        });
    Optional<Speaker> speaker =
        speakers.size() > 1 || !speakers.isEmpty() && !otherUses.isEmpty()
            ? Optional.of(UNKNOWN)
            : speakers.stream().findFirst();
    parameters.put(key, speaker);
    return speaker;
  }

  /** A voice number before a text does not change whether it is null or empty. */
  private static boolean isTestForNothing(Expression value) {
    return value instanceof Expression.Call call && call.function().name().equals("IsNullOrEmpty")
        || value instanceof Expression.Binary
            && ChildNodes.operands(value).stream()
                .anyMatch(
                    side ->
                        plain(side) instanceof Expression.Constant constant
                            && (constant.value() == null || "".equals(constant.value())));
  }

  private Speaker identify(Scope scope, Expression given) {
    Expression value = plain(given);
    if (value instanceof Expression.GameThing thing) {
      return new Named(thing.thing().name());
    } else if (value instanceof Expression.Constant constant
        && constant.value() instanceof Integer number) {
      return ThingLists.find(game.getCharacters(), number)
          .<Speaker>map(character -> new Named(ThingNames.of(character)))
          .orElse(UNKNOWN);
    } else if (value instanceof Expression.Variable variable
        && scope.function().parameters().contains(variable.variable())) {
      return new Passed(
          scope.function().parameters().indexOf(variable.variable())
              - firstParameter(scope.function()));
    } else if (isPlayer(value)) {
      return scope.player().map(same -> identify(scope, same)).orElse(new Named("player"));
    } else if (value instanceof Expression.Attribute attribute
        && attribute.attribute().name().matches("character|ID")) {
      return attribute
          .index()
          .or(attribute::receiver)
          .map(inner -> identify(scope, inner))
          .orElse(UNKNOWN);
    }
    return UNKNOWN;
  }

  /** Shows every expression within a statement, with what the conditions around it say. */
  private static void visit(
      Scope scope, Statement statement, BiConsumer<Scope, Expression> visitor) {
    Deque<Expression> open = new ArrayDeque<>(ChildNodes.values(statement));
    while (!open.isEmpty()) {
      visitor.accept(scope, open.element());
      open.addAll(ChildNodes.operands(open.pop()));
    }
    if (statement instanceof Statement.If choice) {
      for (Statement.Branch branch : choice.branches()) {
        visit(
            new Scope(
                scope.unit(), scope.function(), sameAsPlayer(branch.condition()).or(scope::player)),
            branch.body(),
            visitor);
      }
      choice.otherwise().ifPresent(body -> visit(scope, body, visitor));
    } else {
      ChildNodes.statements(statement).forEach(inner -> visit(scope, inner, visitor));
    }
  }

  /**
   * Returns the character that a condition such as {@code player == this} finds the player to be.
   */
  private static Optional<Expression> sameAsPlayer(Expression condition) {
    if (!(plain(condition) instanceof Expression.Binary test)) {
      return Optional.empty();
    }
    if (test.operator() == Operator.AND) {
      return sameAsPlayer(test.left()).or(() -> sameAsPlayer(test.right()));
    }
    return test.operator() == Operator.EQUAL && isPlayer(test.left()) != isPlayer(test.right())
        ? Optional.of(plain(isPlayer(test.left()) ? test.right() : test.left()))
            .filter(
                other ->
                    other instanceof Expression.Variable || other instanceof Expression.GameThing)
        : Optional.empty();
  }

  private static boolean isPlayer(Expression value) {
    return plain(value) instanceof Expression.Attribute attribute
            && attribute.attribute().name().equals("player")
        || value instanceof Expression.Call call
            && call.function().name().equals("GetPlayerCharacter");
  }

  /** Returns the place of the first parameter after any {@code this}. */
  private static int firstParameter(FunctionDefinition function) {
    return function.parameters().size() - function.function().parameters().size();
  }

  private static Expression plain(Expression value) {
    return value instanceof Expression.Conversion conversion ? plain(conversion.value()) : value;
  }
}
