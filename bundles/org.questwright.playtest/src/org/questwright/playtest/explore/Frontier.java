package org.questwright.playtest.explore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.TreeSet;

/**
 * The explorer's queue of moves that are yet to be tried, with their states. The move that has been
 * tried least in vain comes first, in the state where most has happened.
 */
final class Frontier {
  /** One move to try. */
  record Task(StateNode from, Move move) {}

  /** What has come of a task. */
  enum Yield {
    NOTHING,
    ANOTHER_STATE,
    SOMETHING_NEW
  }

  private static final class Entry {
    final Move move;
    final long order;
    final PriorityQueue<StateNode> waiting =
        new PriorityQueue<>(
            Comparator.comparingInt((StateNode node) -> -node.progress)
                .thenComparingInt(node -> node.id));
    long cost;

    Entry(Move move, long order) {
      this.move = move;
      this.order = order;
      cost = move.estimatedCost() * VAIN_COST;
    }
  }

  private static final long TRY_COST = 100;
  private static final long VAIN_COST = 400;

  private final Map<Move, Entry> entries = new HashMap<>();
  private final NavigableSet<Entry> due =
      new TreeSet<>(
          Comparator.comparingLong((Entry entry) -> entry.cost)
              .thenComparingLong(entry -> entry.order));
  private final SplittableRandom random;

  Frontier(long seed) {
    random = new SplittableRandom(seed);
  }

  void add(StateNode node, List<Move> moves) {
    for (Move move : moves) {
      Entry entry =
          entries.computeIfAbsent(
              move,
              unknown -> new Entry(move, (long) random.nextInt(1 << 30) << 32 | entries.size()));
      entry.waiting.add(node);
      due.add(entry);
    }
    node.untried = moves.size();
  }

  boolean isEmpty() {
    return due.isEmpty();
  }

  /** Returns up to so many tasks, each with another move. */
  List<Task> take(int most) {
    List<Task> tasks = new ArrayList<>();
    while (tasks.size() < most && !due.isEmpty()) {
      Entry entry = due.first();
      due.remove(entry);
      tasks.add(new Task(entry.waiting.remove(), entry.move));
    }
    return tasks;
  }

  /** Makes a move's next try come later, by how little it has brought for its ticks. */
  void done(Task task, Yield result, long ticks) {
    Entry entry = requireNonNull(entries.get(task.move()));
    due.remove(entry);
    entry.cost =
        result == Yield.SOMETHING_NEW
            ? entry.cost / 2
            : entry.cost + (result == Yield.NOTHING ? VAIN_COST + ticks : TRY_COST + ticks / 4);
    if (!entry.waiting.isEmpty()) {
      due.add(entry);
    }
  }
}
