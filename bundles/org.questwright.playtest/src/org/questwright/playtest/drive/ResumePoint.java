package org.questwright.playtest.drive;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.MemoryStorage;
import org.questwright.engine.session.Checkpoint;
import org.questwright.engine.session.GameSession;

/**
 * A moment in the play of a game, to which any {@link SteppedSession} of that game can go.
 *
 * <p>A game can be saved only between scripts, so a moment within one is an earlier saved state and
 * the input since.
 *
 * @param savedState none for the start of the game
 */
public record ResumePoint(Optional<SavedState> savedState, List<TickInput> turns) {
  public static final ResumePoint START = new ResumePoint(Optional.empty(), List.of());

  /** The game's state, and the files that it has written. */
  public record SavedState(Checkpoint checkpoint, MemoryStorage files) {}

  /**
   * What the player does before one tick.
   *
   * @param between is done first, and needs a moment between scripts
   */
  public record TickInput(List<InputEvent> input, Optional<Consumer<GameSession>> between) {
    static final TickInput IDLE = of();

    static TickInput of(InputEvent... input) {
      return new TickInput(List.of(input), Optional.empty());
    }
  }

  /** Returns about how much memory it takes. */
  public long bytes() {
    return savedState.map(state -> state.checkpoint().bytes()).orElse(0) + 8L * turns.size();
  }
}
