package org.questwright.playtest.explore;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.questwright.playtest.drive.Ending;
import org.questwright.playtest.drive.Performer;
import org.questwright.playtest.drive.Session;
import org.questwright.playtest.drive.TestGame;
import org.questwright.playtest.explore.Report.Finding;
import org.questwright.playthrough.PlayThrough;
import org.questwright.playthrough.Step;

/** Draws the conclusions of a search, and makes a short play-through for each. */
final class Findings {
  private static final int MOST_DEAD_ENDS = 20;
  private static final int MOST_WAITS = 500;

  /** Ten minutes, in case a script counts its own time. */
  private static final int LAST_WAIT_TICKS = 24_000;

  private final TestGame game;
  private final Search search;
  private final States states;
  private final Scout scout;
  private final Executor threads;
  private boolean timeMatters;

  Findings(TestGame game, Search search, States states, Scout scout, Executor threads) {
    this.game = game;
    this.search = search;
    this.states = states;
    this.scout = scout;
    this.threads = threads;
  }

  /** Returns what two endings share if they are the same fault. */
  static String signature(Ending ending) {
    String line = ending.report().get(0);
    int reason = Math.max(0, line.indexOf("error: "));
    return line.substring(0, reason) + line.substring(reason).replaceAll("(?<= )-?\\d+", "N");
  }

  List<Finding> errors(List<Explorer.Fault> faults) {
    List<CompletableFuture<Finding>> found = new ArrayList<>();
    for (Explorer.Fault fault : faults) {
      String file = "error-" + (found.size() + 1) + PlayThrough.EXTENSION;
      List<List<Step>> ways =
          fault.from().map(from -> waysTo(from, fault.steps())).orElse(List.of(List.of()));
      found.add(
          CompletableFuture.supplyAsync(
              () ->
                  shortened(
                      file,
                      fault.ending().report(),
                      ways,
                      (session, performer) ->
                          session
                              .ending()
                              .map(Findings::signature)
                              .equals(Optional.of(signature(fault.ending())))),
              threads));
    }
    List<Finding> all = new ArrayList<>(found.stream().map(CompletableFuture::join).toList());
    Set<Node> free =
        states.leadingTo(node -> !node.inDialog || node.ends || node.open || node.untried > 0);
    for (Node.Edge edge : entrances(node -> !free.contains(node))) {
      all.add(
          toState(
              "error-" + (all.size() + 1),
              List.of(
                  "error: the game hangs, as no choice of options ends the conversation after: "
                      + last(edge)),
              edge));
    }
    return all;
  }

  Optional<Finding> solution() {
    return states.all.stream()
        .filter(node -> node.goal)
        .findFirst()
        .map(
            goal -> {
              String expression = search.goal().orElseThrow();
              Finding way =
                  shortened(
                      "solution" + PlayThrough.EXTENSION,
                      List.of("A way to: " + expression),
                      waysTo(goal, List.of()),
                      (session, performer) ->
                          session.ending().filter(Ending::isFault).isEmpty()
                              && performer.readings().holds(expression));
              return new Finding(
                  way.file(),
                  way.description(),
                  Stream.concat(way.steps().stream(), Stream.of(new Step.Expect(expression)))
                      .toList(),
                  way.reproduced());
            });
  }

  /**
   * A state is dead if every move was tried in all that it leads to, and none of those is the goal.
   */
  List<Finding> deadEnds() {
    if (search.goal().isEmpty()
        || states.all.isEmpty()
        || !states.counters.isEmpty()
        || readsTheTime()) {
      return List.of();
    }
    Set<Node> hopeful = hopeful();
    if (!states.restless.isEmpty()) {
      waitInDeadStates(hopeful);
      hopeful = hopeful();
    }
    if (!hopeful.contains(states.all.get(0))) {
      return List.of(
          new Finding(
              "dead-end-1" + PlayThrough.EXTENSION,
              List.of("The goal cannot be reached from the start of the game."),
              List.of(),
              true));
    }
    List<Finding> all = new ArrayList<>();
    for (Node.Edge edge : entrances(Predicate.not(hopeful::contains))) {
      all.add(
          toState(
              "dead-end-" + (all.size() + 1),
              List.of(
                  "The goal cannot be reached after this step in room "
                      + edge.from().room
                      + ": "
                      + last(edge)),
              edge));
    }
    return all;
  }

  /**
   * Tells whether the passing of time was found to matter in a way that the search does not follow.
   */
  boolean doubtsTheTime() {
    return timeMatters;
  }

  private Set<Node> hopeful() {
    return states.leadingTo(node -> node.goal || node.open || node.untried > 0);
  }

  /** Without a goal no state is dead, so the first and the last stand for all in a long wait. */
  void tryWaiting() {
    if (search.goal().isEmpty() && !states.restless.isEmpty() && !readsTheTime()) {
      timeMatters =
          Stream.of(states.all.get(0), states.all.get(states.all.size() - 1))
              .filter(node -> node.kept.isPresent())
              .anyMatch(
                  node ->
                      !scout.staysAmong(
                          node, key -> states.find(key).isPresent(), LAST_WAIT_TICKS));
    }
  }

  /** A handler that reads an ignored variable may do otherwise at another time. */
  private boolean readsTheTime() {
    Set<String> read = Reads.outsideTicks(game);
    timeMatters |= states.restless.stream().anyMatch(fact -> read.contains(fact.split(" ")[0]));
    return timeMatters;
  }

  /** A script may count its own time, and act on it when nobody does anything. */
  private void waitInDeadStates(Set<Node> hopeful) {
    int waits = 0;
    for (Node node : states.all) {
      if (!hopeful.contains(node)
          && (++waits > MOST_WAITS
              || !scout.staysAmong(
                  node,
                  key -> states.find(key).filter(other -> !hopeful.contains(other)).isPresent(),
                  LAST_WAIT_TICKS))) {
        node.open = true;
        timeMatters = true;
      }
    }
  }

  /** Returns the first edge into some states for each step that leads into them. */
  private List<Node.Edge> entrances(Predicate<Node> inside) {
    Set<List<Object>> seen = new HashSet<>();
    return states.all.stream()
        .filter(inside.negate())
        .flatMap(node -> node.edges.stream())
        .filter(edge -> inside.test(edge.to()) && seen.add(List.of(edge.from().room, last(edge))))
        .limit(MOST_DEAD_ENDS)
        .toList();
  }

  private Finding toState(String name, List<String> description, Node.Edge edge) {
    List<List<Step>> ways = waysTo(edge.from(), edge.steps());
    try (Session session = new Session(game, search.seed())) {
      Facts facts = new Facts(session);
      Optional<List<Step>> way =
          ways.stream()
              .filter(
                  steps ->
                      new Shortener(session)
                          .leadsTo(
                              steps,
                              (played, performer) ->
                                  played.ending().isEmpty()
                                      && states.keyOf(facts.read()) == edge.to().key))
              .findFirst();
      return new Finding(
          name + PlayThrough.EXTENSION, description, way.orElse(ways.get(1)), way.isPresent());
    }
  }

  private Finding shortened(
      String file,
      List<String> description,
      List<List<Step>> ways,
      BiPredicate<Session, Performer> arrived) {
    try (Session session = new Session(game, search.seed())) {
      Shortener shortener = new Shortener(session);
      Optional<List<Step>> way =
          ways.stream()
              .filter(steps -> shortener.leadsTo(steps, arrived))
              .findFirst()
              .map(steps -> shortener.shorten(steps, arrived));
      return new Finding(file, description, way.orElse(ways.get(ways.size() - 1)), way.isPresent());
    }
  }

  /**
   * The shortest way goes through states that only count as the same, so the first way may be the
   * one that works.
   */
  private List<List<Step>> waysTo(Node node, List<Step> then) {
    return Stream.of(states.shortestPathTo(node), node.path())
        .map(way -> Stream.concat(way.stream(), then.stream()).toList())
        .toList();
  }

  private static Step last(Node.Edge edge) {
    return edge.steps().get(edge.steps().size() - 1);
  }
}
