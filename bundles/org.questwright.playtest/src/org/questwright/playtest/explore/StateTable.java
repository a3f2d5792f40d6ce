package org.questwright.playtest.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.questwright.playthrough.Step;

/**
 * The states that the explorer knows, and which facts count for telling them apart. Workers read it
 * only while it does not change.
 */
final class StateTable {
  /** A fact with more values than this is taken for a counter. */
  private static final int MOST_VALUES = 24;

  final List<StateNode> all = new ArrayList<>();

  /** The facts that are ignored because they change by themselves. */
  final Set<String> unstable = new TreeSet<>();

  /** The facts that are ignored because they have too many values. */
  final Set<String> counters = new TreeSet<>();

  private final Map<Long, StateNode> byKey = new HashMap<>();
  private final Map<String, Set<Long>> values = new HashMap<>();

  /** Tells whether a fact counts however it behaves. */
  static boolean isEssential(String fact) {
    return fact.startsWith("the room")
        || fact.startsWith("the ground")
        || fact.startsWith("the dialog")
        || fact.startsWith("the options")
        || fact.startsWith("what a script");
  }

  long keyOf(Map<String, Long> facts) {
    long key = 0;
    for (Map.Entry<String, Long> fact : facts.entrySet()) {
      key +=
          counts(fact.getKey())
              ? FactReader.mix(
                  FactReader.mix(fact.getKey().hashCode(), fact.getKey().length()), fact.getValue())
              : 0;
    }
    return key;
  }

  Optional<StateNode> find(long key) {
    return Optional.ofNullable(byKey.get(key));
  }

  StateNode add(long key, int room) {
    StateNode node = new StateNode(all.size(), key, room);
    all.add(node);
    byKey.put(key, node);
    return node;
  }

  /** Adds a state that no other is ever taken for. */
  StateNode addApart(int room) {
    StateNode node = new StateNode(all.size(), 0, room);
    all.add(node);
    return node;
  }

  /** Notes the values of some facts, and tells whether one has never been seen. */
  boolean note(Map<String, Long> facts) {
    boolean novel = false;
    for (Map.Entry<String, Long> fact : facts.entrySet()) {
      if (counts(fact.getKey())) {
        Set<Long> seen = values.computeIfAbsent(fact.getKey(), name -> new HashSet<>());
        novel |= seen.add(fact.getValue());
        if (seen.size() > MOST_VALUES && !isEssential(fact.getKey())) {
          counters.add(fact.getKey());
        }
      }
    }
    return novel;
  }

  /** Returns the states from which one of some can be reached, those included. */
  Set<StateNode> leadingTo(Predicate<StateNode> wanted) {
    Map<StateNode, List<StateNode>> sources = new HashMap<>();
    all.forEach(
        node ->
            node.edges.forEach(
                edge -> sources.computeIfAbsent(edge.to(), to -> new ArrayList<>()).add(node)));
    Deque<StateNode> open =
        all.stream().filter(wanted).collect(Collectors.toCollection(ArrayDeque::new));
    Set<StateNode> found = new HashSet<>(open);
    while (!open.isEmpty()) {
      sources.getOrDefault(open.pop(), List.of()).stream().filter(found::add).forEach(open::add);
    }
    return found;
  }

  /** Returns the fewest known steps from the start to a state. */
  List<Step> shortestPathTo(StateNode target) {
    Map<StateNode, StateNode.Edge> arrivals = new HashMap<>();
    Deque<StateNode> open = new ArrayDeque<>(List.of(all.get(0)));
    while (!open.isEmpty() && !arrivals.containsKey(target)) {
      open.remove().edges.stream()
          .filter(edge -> edge.to().id != 0 && arrivals.putIfAbsent(edge.to(), edge) == null)
          .forEach(edge -> open.add(edge.to()));
    }
    List<Step> steps = new ArrayList<>();
    for (StateNode.Edge edge = arrivals.get(target);
        edge != null;
        edge = arrivals.get(edge.from())) {
      steps.addAll(0, edge.steps());
    }
    return steps;
  }

  private boolean counts(String fact) {
    return !unstable.contains(fact) && !counters.contains(fact);
  }
}
