package org.questwright.playtest.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.questwright.compiler.link.CompilationUnit;
import org.questwright.model.game.Game;
import org.questwright.model.game.GamePackage;
import org.questwright.model.game.Room;
import org.questwright.playtest.drive.PlayEvent;
import org.questwright.playtest.drive.TraceableGame;
import org.questwright.playthrough.Step;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.runtime.program.GameCode;

/**
 * What none of the play-throughs of a game has reached. Each list has a line for the author about
 * each thing.
 */
public record CoverageGaps(List<String> rooms, List<String> handlers, List<String> options) {
  public static CoverageGaps of(TraceableGame game, List<TestResult> outcomes) {
    Set<PlayEvent> events =
        outcomes.stream().flatMap(outcome -> outcome.events().stream()).collect(Collectors.toSet());
    Game model = game.model();
    List<String> handlers = new ArrayList<>();
    List<String> options = new ArrayList<>();
    for (CompilationUnit unit : game.scripts().units()) {
      String file = unit.script().file();
      Stream<EObject> owners =
          model.eContents().stream()
              .filter(
                  part ->
                      unit.kind() == GameCode.Kind.ROOM
                          ? part instanceof Room room && room.getNumber() == unit.number()
                          : unit.kind() == GameCode.Kind.MODULE && !(part instanceof Room));
      Set<String> linked = owners.flatMap(CoverageGaps::handlersOf).collect(Collectors.toSet());
      unit.definitions()
          .functions()
          .forEach(
              (name, function) -> {
                if (linked.contains(name) && !events.contains(new PlayEvent.Called(file, name))) {
                  handlers.add(
                      file
                          + ":"
                          + function.function().site().declaration().orElseThrow().line()
                          + ": "
                          + name);
                }
              });
      for (DialogScript.Option option : unit.options()) {
        String entry = GameCode.ENTRY_PREFIX + option.number();
        if (!events.contains(new PlayEvent.Called(file, entry))) {
          options.add(
              file
                  + ":"
                  + requireNonNull(unit.definitions().functions().get(entry)).body().span().line()
                  + ": @"
                  + option.number()
                  + " "
                  + Step.quoted(option.text()));
        }
      }
    }
    return new CoverageGaps(
        model.getRooms().stream()
            .filter(room -> !events.contains(new PlayEvent.Entered(room.getNumber())))
            .map(room -> ("Room " + room.getNumber() + " " + room.getDescription()).strip())
            .toList(),
        handlers,
        options);
  }

  /** Returns each list under its title. */
  public Map<String, List<String>> byTitle() {
    Map<String, List<String>> all = new LinkedHashMap<>();
    all.put("Rooms never entered", rooms);
    all.put("Handlers never run", handlers);
    all.put("Dialog options never chosen", options);
    return all;
  }

  private static Stream<String> handlersOf(EObject thing) {
    return Stream.concat(
        thing.eClass().getEAllAttributes().stream()
            .filter(event -> event.getEType() == GamePackage.Literals.HANDLER)
            .map(event -> String.valueOf(thing.eGet(event))),
        thing.eContents().stream().flatMap(CoverageGaps::handlersOf));
  }
}
