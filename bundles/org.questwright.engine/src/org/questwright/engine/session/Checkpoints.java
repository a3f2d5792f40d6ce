package org.questwright.engine.session;

import java.util.LinkedHashMap;
import java.util.Map;
import org.questwright.engine.loop.Rewinder;
import org.questwright.engine.save.GameState;
import org.questwright.snapshot.SaveException;
import org.questwright.snapshot.StateCheckpoint;

/** Takes checkpoints of a running game, and puts it back to them without its scripts' knowledge. */
public final class Checkpoints {
  private static final long CACHE_BYTES = 24 << 20;

  private final GameState state;
  private final Rewinder rewinder;

  /** The checkpoints that were used last, oldest first, in a form that is quick to go back to. */
  private final Map<Checkpoint, StateCheckpoint> cache = new LinkedHashMap<>(16, 0.75f, true);

  Checkpoints(GameState state, Rewinder rewinder) {
    this.state = state;
    this.rewinder = rewinder;
  }

  /** Takes the game's state. No script may be running. */
  public Checkpoint take() {
    Checkpoint taken = new Checkpoint(state.take());
    remember(taken);
    return taken;
  }

  /**
   * Goes back to a checkpoint, also after the run was cut off in the middle of a script.
   *
   * @throws SaveException if it was taken in another game
   */
  public void restore(Checkpoint checkpoint) throws SaveException {
    StateCheckpoint known = cache.get(checkpoint);
    if (known != null) {
      rewinder.rewind(known);
    } else {
      rewinder.rewind(checkpoint.snapshot());
      remember(checkpoint);
    }
  }

  private void remember(Checkpoint current) {
    cache.put(current, state.checkpoint());
    while (cache.size() > 1
        && cache.values().stream().mapToLong(StateCheckpoint::bytes).sum() > CACHE_BYTES) {
      cache.remove(cache.keySet().iterator().next());
    }
  }
}
