package org.questwright.playtest.drive;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.jvm.LinkedScripts;
import org.questwright.engine.session.GameSession;
import org.questwright.engine.session.LiveCharacter;
import org.questwright.engine.session.LiveGui;
import org.questwright.engine.session.LiveItem;
import org.questwright.engine.session.LiveThing;
import org.questwright.model.diagnostic.InputException;
import org.questwright.playthrough.Step;
import org.questwright.recording.StepFailure;
import org.questwright.recording.TargetResolver;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.program.EntryPoint;

/** Evaluates script expressions, such as those of {@code expect} steps, in a game under test. */
public final class ExpressionEvaluator {
  private final SteppedSession session;
  private final Map<TraceableGame.Compiled, EntryPoint> defined = new IdentityHashMap<>();
  private @Nullable GameSession definedIn;

  public ExpressionEvaluator(SteppedSession session) {
    this.session = session;
  }

  /** Tells whether an expression holds. One that cannot be worked out here does not. */
  public boolean holds(String expression) {
    try {
      return isTrue(value(expression));
    } catch (StepFailure unknown) {
      return false;
    }
  }

  void require(String expression) throws StepFailure {
    if (!isTrue(value(expression))) {
      Optional<String> left = compile(expression).compared();
      throw new StepFailure(
          expression,
          left.isPresent() ? left.get() + " is " + describe(value(left.get())) : "it is false");
    }
  }

  private static boolean isTrue(@Nullable Object value) {
    return value != null && !value.equals(0) && !value.equals(0f);
  }

  private String describe(@Nullable Object value) {
    Optional<LiveThing> thing =
        session
            .things()
            .of(value)
            .filter(
                it ->
                    it instanceof LiveCharacter || it instanceof LiveItem || it instanceof LiveGui);
    return thing.isPresent()
        ? TargetResolver.targetOf(thing.get()).toString()
        : value instanceof String text
            ? Step.quoted(text)
            : value == null || value instanceof Number ? String.valueOf(value) : "another object";
  }

  private @Nullable Object value(String expression) throws StepFailure {
    if (definedIn != session.live()) {
      definedIn = session.live();
      defined.clear();
    }
    EntryPoint code =
        defined.computeIfAbsent(
            compile(expression),
            compiled ->
                LinkedScripts.of(session.live())
                    .defineBeside(compiled.script(), compiled.classFile()));
    try {
      return session.playLog().withoutLogging(() -> session.live().evaluate(code, null));
    } catch (ScriptError e) {
      throw new StepFailure(expression, "it fails: " + e.getMessage());
    }
  }

  private TraceableGame.Compiled compile(String expression) throws StepFailure {

    try {
      return session
          .game()
          .compile(
              expression,
              session.status().hasRoom()
                  ? session.room().definition()
                  : session.game().model().getRooms().get(0));
    } catch (InputException e) {
      throw new StepFailure(expression, e.diagnostic().message());
    }
  }
}
