package org.questwright.playtest.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.questwright.engine.port.Key;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.playtest.drive.TraceableGame;
import org.questwright.playthrough.Step;

/**
 * What each script function names, and whether it can change the game. It is a guess from the text,
 * and only orders the search.
 */
final class HandlerIndex {
  /**
   * What some handlers and the functions that they call contain.
   *
   * @param acts whether they do more than speak and walk
   * @param locates whether they tell places of the mouse apart
   */
  record Interest(Set<String> words, boolean acts, boolean locates) {}

  /** A function that at least so many others call, and a fifth of all, belongs to the interface. */
  private static final int LEAST_CALLERS = 25;

  private final Map<String, List<FunctionSummary>> byName = new HashMap<>();
  private final List<FunctionSummary> all = new ArrayList<>();
  private final Set<String> common = new HashSet<>();
  private final Set<String> allWords = new HashSet<>();
  private final Map<List<String>, Interest> known = new ConcurrentHashMap<>();

  private final KeyReads keys;
  private final boolean readsPlaces;

  HandlerIndex(TraceableGame game) {
    keys = new KeyReads(game);
    readsPlaces = PlaceReads.exist(game);
    game.forEachFunction(
        (file, function) ->
            all.add(FunctionSummary.of(file, function.function().fullName(), function.body())));
    Map<String, Integer> callers = new HashMap<>();
    for (FunctionSummary function : all) {
      byName.computeIfAbsent(function.name(), first -> new ArrayList<>()).add(function);
      allWords.addAll(function.words());
      function.calls().forEach(name -> callers.merge(name, 1, Integer::sum));
    }
    callers.forEach(
        (name, count) -> {
          if (count >= Math.max(LEAST_CALLERS, all.size() / 5)) {
            common.add(name);
          }
        });
  }

  /** Returns what handlers of some names hold, as a script of that file sees them. */
  Interest of(String file, Stream<String> handlers) {
    List<String> key =
        Stream.concat(Stream.of(file), handlers.filter(name -> !name.isEmpty())).toList();
    return Objects.requireNonNull(
        known.computeIfAbsent(
            key,
            absent -> {
              Set<FunctionSummary> reached = reach(file, key.subList(1, key.size()));
              return new Interest(
                  reached.stream()
                      .flatMap(function -> function.words().stream())
                      .collect(Collectors.toSet()),
                  reached.stream().anyMatch(FunctionSummary::acts),
                  reached.stream().anyMatch(FunctionSummary::locates));
            }));
  }

  /** Returns what all handlers of a thing hold. */
  Interest of(String file, EObject thing) {
    return of(
        file,
        thing.eClass().getEAllAttributes().stream()
            .filter(event -> event.getEType() == Literals.HANDLER)
            .map(event -> (String) thing.eGet(event)));
  }

  /** Returns the functions that can run in the room of a script. Without one, it returns all. */
  Stream<FunctionSummary> functionsFor(String file) {
    return all.stream()
        .filter(function -> file.isEmpty() || !function.isOfRoom() || function.file().equals(file));
  }

  /** Returns the presses that {@code on_key_press} tells apart, but for those of some keys. */
  List<Step> presses(Set<Key> cheats) {
    return keys.presses(cheats, this::isNamed);
  }

  boolean isNamed(String word) {
    return allWords.contains(word);
  }

  /** Says which input scripts read that is no move of the search. */
  List<String> untriedInput() {
    List<String> gaps = new ArrayList<>();
    if (isNamed("IsKeyPressed") || isNamed("IsButtonDown")) {
      gaps.add("scripts read keys or buttons that are held");
    }
    if (readsPlaces) {
      gaps.add("scripts act on where a character stands or came from");
    }
    if (keys.computes()) {
      gaps.add("scripts do more with keys than to compare them");
    }
    if (isNamed("eMouseMiddle")) {
      gaps.add("scripts read the middle button");
    }
    if (all.stream().anyMatch(FunctionSummary::readsMouse)) {
      gaps.add("scripts act on where exactly the mouse is");
    }
    return gaps;
  }

  /** Without a file, it takes the functions of every room. */
  private Set<FunctionSummary> reach(String file, List<String> names) {
    Set<String> seen = new HashSet<>(names);
    Deque<String> open = new ArrayDeque<>(names);
    Set<FunctionSummary> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!open.isEmpty()) {
      for (FunctionSummary function : byName.getOrDefault(open.pop(), List.of())) {
        if (file.isEmpty() || function.file().equals(file) || !function.isOfRoom()) {
          reached.add(function);
          function.calls().stream()
              .filter(name -> !common.contains(name) && seen.add(name))
              .forEach(open::add);
        }
      }
    }
    return reached;
  }
}
