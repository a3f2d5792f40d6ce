package org.questwright.playtest.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.questwright.engine.input.Input;
import org.questwright.engine.jvm.GameRunner;
import org.questwright.engine.loop.Rewinder;
import org.questwright.player.Supervisor;
import org.questwright.playtest.drive.ResumePoint;
import org.questwright.script.runtime.ScriptError;
import org.questwright.snapshot.SaveException;

/**
 * Brings a game in a window to where a play-through has ended, and then leaves it to another
 * supervisor.
 */
final class ResumingSupervisor implements Supervisor {
  private final Supervisor next;
  private final Deque<ResumePoint.TickInput> turns;
  private Optional<ResumePoint.Anchor> anchor;
  private Optional<GameRunner> game = Optional.empty();
  private Optional<Rewinder> rewinder = Optional.empty();

  ResumingSupervisor(ResumePoint mark, Supervisor next) {
    this.next = next;
    anchor = mark.anchor();
    turns = new ArrayDeque<>(mark.turns());
  }

  @Override
  public void attach(GameRunner family, Window window) {
    game = Optional.of(family);
    rewinder =
        family
            .outerEngine()
            .filter(engine -> anchor.isPresent())
            .map(engine -> engine.part(Rewinder.class));
    next.attach(family, window);
  }

  @Override
  public void betweenTicks() {
    if (anchor.isPresent()) {
      try {
        rewinder.orElseThrow().rewind(anchor.get().snapshot());
      } catch (SaveException e) {
        throw new ScriptError("the game cannot take over from the play-through: " + e.getMessage());
      }
      anchor = Optional.empty();
    }
    if (turns.isEmpty()) {
      next.betweenTicks();
    }
  }

  @Override
  public void beforeTick() {
    if (anchor.isPresent()) {
      return;
    }
    if (turns.isEmpty()) {
      next.beforeTick();
    } else {
      game.flatMap(GameRunner::outerEngine)
          .ifPresent(engine -> turns.remove().input().forEach(engine.part(Input.class)::receive));
    }
  }

  @Override
  public void ended() {
    next.ended();
  }

  @Override
  public boolean hasFailed() {
    return next.hasFailed();
  }
}
