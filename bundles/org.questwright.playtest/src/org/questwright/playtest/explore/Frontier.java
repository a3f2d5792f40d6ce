package org.questwright.playtest.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.questwright.playthrough.Step;

/**
 * The moves that are still to be tried, in the order of a best-first width search. It goes on from
 * the state that has achieved most, among those that are novel: in their room, some fact holds that
 * held in no other state with as much achieved. Every move is tried in the end.
 */
final class Frontier {
  /** A move in a state, with a digest of all there that its handlers name. */
  record Task(StateNode from, Move move, long inputs, Rank rank) {}

  /** How much a move in a state is worth, with its share of the ticks. */
  enum Rank {
    /** In a novel state: it has changed the game before, or may now that its inputs are new. */
    LIKELY(76),
    /** In a novel state: any other whose inputs are new. */
    UNTRIED(14),
    /** A likely one in a state that is not novel. */
    COMBINED(7),
    /** A likely one that has already had many of all ticks, such as a long wait. */
    SLOW(5),
    REST(3);

    private final int share;

    Rank(int share) {
      this.share = share;
    }
  }

  /** A state with its moves that are left. */
  private record Open(StateNode node, int progress, List<Move> moves, Map<String, Long> subjects) {}

  private record Try(Move move, long inputs) {}

  /** What a try costs beside its ticks. */
  private static final int TRY_TICKS = 40;

  /** A move is slow once it has had more than one of so many ticks, and some thousands. */
  private static final int SLOW_PART = 20;

  private static final int SLOW_TICKS = 10_000;

  private final Map<Object, Long> costs = new HashMap<>();
  private long total;
  private final Map<Move, Move> canonical = new HashMap<>();
  private final Map<Try, Boolean> fruitful = new HashMap<>();
  private final Set<List<Object>> seenAtProgress = new HashSet<>();
  private final List<Queue<Open>> queues = new ArrayList<>();
  private final long[] spent = new long[Rank.values().length];

  /** The states' shortcuts, which wait until nothing new is left to try. */
  private final Queue<Open> shortcuts = byProgress();

  private final Random random;

  private final ToIntFunction<StateNode> measure;

  Frontier(long seed, ToIntFunction<StateNode> measure) {
    this.measure = measure;
    random = new Random(seed);
    Stream.of(Rank.values()).forEach(rank -> queues.add(byProgress()));
  }

  private static Queue<Open> byProgress() {
    return new PriorityQueue<>(
        Comparator.comparingInt((Open open) -> -open.progress)
            .thenComparingInt(open -> open.node.id));
  }

  /** Adds a state's moves. Only the facts that count are given. */
  void add(StateNode node, Map<Fact, Long> facts, List<Move> moves) {
    int progress = measure.applyAsInt(node);
    Map<String, Long> subjects = new HashMap<>();
    boolean novel = false;
    for (Map.Entry<Fact, Long> fact : facts.entrySet()) {
      subjects.merge(
          fact.getKey().subject(),
          FactReader.mix(fact.getKey().name().hashCode(), fact.getValue()),
          Long::sum);
      novel |=
          seenAtProgress.add(
              List.of(
                  progress,
                  fact.getKey().kind() == Fact.Kind.INTERFACE ? -1 : node.room,
                  fact.getKey(),
                  fact.getValue()));
    }
    List<Move> own =
        new ArrayList<>(
            moves.stream()
                .map(
                    move -> Objects.requireNonNull(canonical.computeIfAbsent(move, first -> first)))
                .toList());
    node.untried = own.size();
    List<Move> keys =
        new ArrayList<>(own.stream().filter(move -> move.place().equals(Move.SHORTCUT)).toList());
    if (own.removeAll(keys)) {
      shortcuts.add(new Open(node, progress, keys, subjects));
    }
    Collections.shuffle(own, random);
    queue(novel ? Rank.LIKELY : Rank.COMBINED).add(new Open(node, progress, own, subjects));
  }

  /** Measures the progress of all states again. */
  void reorder() {
    for (Queue<Open> queue : queues) {
      List<Open> all = List.copyOf(queue);
      queue.clear();
      all.forEach(
          open ->
              queue.add(
                  new Open(open.node, measure.applyAsInt(open.node), open.moves, open.subjects)));
    }
  }

  boolean isEmpty() {
    return shortcuts.isEmpty() && !hasRanked();
  }

  private boolean hasRanked() {
    return !queues.stream().allMatch(Queue::isEmpty);
  }

  /** Takes moves of the rank that has had least of its share. */
  List<Task> take(int most) {
    List<Task> tasks = new ArrayList<>();
    if (queue(Rank.LIKELY).isEmpty() && queue(Rank.UNTRIED).isEmpty()) {
      int share = hasRanked() ? 1 : most;
      while (!shortcuts.isEmpty() && !takeFrom(shortcuts.element(), Rank.REST, tasks, share)) {
        shortcuts.remove();
      }
    }
    while (tasks.size() < most && hasRanked()) {
      Rank rank =
          Stream.of(Rank.values())
              .filter(each -> !queue(each).isEmpty())
              .min(Comparator.comparingLong(each -> spent[each.ordinal()] / each.share))
              .orElseThrow();
      Open open = queue(rank).element();
      if (!takeFrom(open, rank, tasks, most)) {
        queue(rank).remove();
        if (!open.moves.isEmpty()) {
          queue(rank == Rank.LIKELY ? Rank.UNTRIED : Rank.REST).add(open);
        }
      }
    }
    return tasks;
  }

  void done(Task task, boolean changedTheGame, long ticks) {
    spent[task.rank().ordinal()] += ticks + TRY_TICKS;
    spent[task.rank().ordinal()] -= advance(task.rank());
    // A rank that was empty for a while has saved nothing up.
    long level =
        Stream.of(Rank.values())
            .filter(rank -> rank == task.rank() || !queue(rank).isEmpty())
            .mapToLong(rank -> spent[rank.ordinal()] / rank.share)
            .min()
            .orElseThrow();
    Stream.of(Rank.values())
        .filter(rank -> queue(rank).isEmpty())
        .forEach(
            rank -> spent[rank.ordinal()] = Math.max(spent[rank.ordinal()], level * rank.share));
    total += ticks;
    costs.merge(account(task.move(), task.inputs()), ticks, Long::sum);
    fruitful.merge(new Try(task.move(), task.inputs()), changedTheGame, Boolean::logicalOr);
  }

  /** Tells whether the state may have more moves of the rank. */
  private boolean takeFrom(Open open, Rank rank, List<Task> tasks, int most) {
    Map<Set<String>, Long> digests = new IdentityHashMap<>();
    for (Iterator<Move> moves = open.moves.iterator(); moves.hasNext(); ) {
      if (tasks.size() == most) {
        return true;
      }
      Move move = moves.next();
      long inputs =
          digests.computeIfAbsent(
              move.words(),
              words ->
                  open.subjects.entrySet().stream()
                      .filter(each -> words.contains(each.getKey()))
                      .mapToLong(Map.Entry::getValue)
                      .sum());
      Boolean before = fruitful.get(new Try(move, inputs));
      if (rank.compareTo(Rank.SLOW) < 0
          && (before == null ? move.promising() : before)
          && costs.getOrDefault(account(move, inputs), 0L)
              > Math.max(SLOW_TICKS, total / SLOW_PART)) {
        queue(Rank.SLOW)
            .add(new Open(open.node, open.progress, new ArrayList<>(List.of(move)), open.subjects));
        moves.remove();
      } else if (rank.compareTo(Rank.SLOW) >= 0
          || (before == null ? rank == Rank.UNTRIED || move.promising() : before)) {
        fruitful.putIfAbsent(new Try(move, inputs), false);
        tasks.add(new Task(open.node, move, inputs, rank));
        spent[rank.ordinal()] += advance(rank);
        moves.remove();
      }
    }
    return false;
  }

  /** Slow moves are paid for in advance, so that they do not fill a whole batch. */
  private static long advance(Rank rank) {
    return rank == Rank.SLOW ? SLOW_TICKS : 0;
  }

  /** The waits for a timer differ in length, and count as one. */
  private static Object account(Move move, long inputs) {
    return move.last() instanceof Step.Wait ? List.of(move.place(), inputs) : new Try(move, inputs);
  }

  private Queue<Open> queue(Rank rank) {
    return queues.get(rank.ordinal());
  }
}
