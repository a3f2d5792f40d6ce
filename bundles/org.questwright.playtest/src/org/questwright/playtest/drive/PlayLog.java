package org.questwright.playtest.drive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.questwright.engine.session.GameSession;
import org.questwright.engine.session.GameStatus;
import org.questwright.engine.session.LiveThing;
import org.questwright.engine.session.SessionListener;
import org.questwright.playthrough.Step;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.Tracer;
import org.questwright.script.runtime.program.GameCode;

/**
 * Collects the {@link PlayEvent}s of a game under test, from the engine and from traced scripts.
 * The game's thread writes it.
 */
final class PlayLog implements SessionListener, Tracer {
  /** A running function. It is ambient if it runs on every tick, or is called by one that does. */
  private record Call(String file, String function, BitSet lines, boolean ambient) {}

  /** Far more than any script needs in a tick, and a second or so of work. */
  private static final long MOST_STATEMENTS_A_TICK = 200_000_000;

  final List<PlayEvent> events = new ArrayList<>();
  private final GameSession session;
  private final GameStatus status;
  private final Deque<Call> stack = new ArrayDeque<>();
  private final Map<String, BitSet> lines = new HashMap<>();
  private final Set<PlayEvent> called = new HashSet<>();
  private boolean muted;
  private long statements;
  private int room = -1;
  private int lastPoll = Integer.MIN_VALUE;

  PlayLog(GameSession session) {
    this.session = session;
    status = session.status();
  }

  /** Starts anew, while no script is running. */
  void clear() {
    events.clear();
    stack.clear();
    lines.clear();
    called.clear();
    statements = 0;
    room = -1;
    lastPoll = Integer.MIN_VALUE;
  }

  void ticked() {
    statements = 0;
    if (status.hasRoom() && session.room().number() != room) {
      room = session.room().number();
      events.add(new PlayEvent.Entered(room));
    }
  }

  /** Runs script code for the caller's own sake. */
  <T> T withoutLogging(Supplier<T> work) {
    muted = true;
    try {
      return work.get();
    } finally {
      muted = false;
    }
  }

  /** Returns words for where the script is that holds the game up, or none. */
  String describeCaller() {
    return Optional.ofNullable(stack.peekLast())
        .map(call -> ", in " + GameCode.titleOf(call.function()) + " of " + call.file())
        .orElse("");
  }

  /** Tells whether a waiting script has just looked at the keys or buttons. */
  boolean isPolling() {
    return lastPoll >= status.ticks() - 1 && lastPoll <= status.ticks();
  }

  @Override
  public void interacted(LiveThing target, int mode) {
    events.add(new PlayEvent.Interacted(Optional.of(target), mode));
  }

  @Override
  public void walked() {
    events.add(new PlayEvent.Interacted(Optional.empty(), Step.Verb.WALK));
  }

  @Override
  public void said(String speaker, String line) {
    events.add(new PlayEvent.Said(speaker, line));
  }

  @Override
  public void drewRandomNumber() {
    if (!stack.isEmpty() && !stack.element().ambient() && called.add(PlayEvent.Plain.ROLLED)) {
      events.add(PlayEvent.Plain.ROLLED);
    }
  }

  @Override
  public void polledInput() {
    if (status.mayScriptBlock()) {
      lastPoll = status.ticks();
    }
  }

  @Override
  public void restored() {
    events.add(PlayEvent.Plain.RESTORED);
  }

  @Override
  public void enter(Object frame, String file, String function) {
    if (muted) {
      return;
    }
    PlayEvent call = new PlayEvent.Called(file, function);
    if (called.add(call)) {
      events.add(call);
    }
    boolean ambient =
        function.contains("repeatedly_execute")
            || status.hasRoom() && function.equals(session.room().definition().getOnTick())
            || !stack.isEmpty() && stack.element().ambient();
    stack.push(
        new Call(file, function, lines.computeIfAbsent(file, first -> new BitSet()), ambient));
  }

  @Override
  public void reach(int line, int offset) {
    Call call = stack.peek();
    if (call != null && !muted && !call.lines().get(line)) {
      call.lines().set(line);
      events.add(new PlayEvent.Reached(call.file(), line));
    }
    if (++statements > MOST_STATEMENTS_A_TICK) {
      throw new ScriptError(GameEnd.ENDLESS_LOOP);
    }
  }

  @Override
  public void leave() {
    if (!muted) {
      stack.poll();
    }
  }
}
