package org.questwright.playtest.drive;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.jvm.LinkedScripts;
import org.questwright.engine.session.Engine;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.ItemState;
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
  private @Nullable Engine engine;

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
    return value instanceof CharacterState
            || value instanceof ItemState
            || value instanceof GuiState
        ? new TargetResolver(session.engine()).targetOf(requireNonNull(value)).toString()
        : value instanceof String text
            ? Step.quoted(text)
            : value == null || value instanceof Number ? String.valueOf(value) : "another object";
  }

  private @Nullable Object value(String expression) throws StepFailure {
    if (engine != session.engine()) {
      engine = session.engine();
      defined.clear();
    }
    EntryPoint code =
        defined.computeIfAbsent(
            compile(expression),
            compiled ->
                LinkedScripts.of(session.engine())
                    .defineBeside(compiled.script(), compiled.classFile()));
    try {
      return session.playLog().unnoted(() -> session.part(ScriptRunner.class).evaluate(code, null));
    } catch (ScriptError e) {
      throw new StepFailure(expression, "it fails: " + e.getMessage());
    }
  }

  private TraceableGame.Compiled compile(String expression) throws StepFailure {
    CurrentRoom currentRoom = session.world().visit;
    try {
      return session
          .game()
          .compile(
              expression,
              currentRoom != null
                  ? currentRoom.room.definition
                  : session.game().model().getRooms().get(0));
    } catch (InputException e) {
      throw new StepFailure(expression, e.diagnostic().message());
    }
  }
}
