package org.questwright.compiler.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.questwright.engine.script.GameCode;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.game.Game;
import org.questwright.model.game.GamePackage;
import org.questwright.model.game.Region;
import org.questwright.model.game.Room;
import org.questwright.model.game.Thing;
import org.questwright.model.store.Origin;
import org.questwright.script.check.Spelling;

/** Warns where the events that the model links and the functions of the scripts do not pair up. */
public final class HandlerCheck {
  /** The endings that editors give to the names of event handlers. */
  private static final Pattern HANDLER =
      Pattern.compile(
          "(\\w+)_(Look|Interact|Talk|UseInv|PickUp|Mode8|Mode9|AnyClick|OtherClick|WalkOn|MouseMove"
              + "|Standing|WalksOnto|WalksOff|OnClick|OnActivate|OnChange|OnSelectionChanged"
              + "|FirstLoad|Load|AfterFadeIn|RepExec|Leave(Left|Right|Top|Bottom)?)");

  private final List<Diagnostic> found = new ArrayList<>();
  private final Set<String> linked = new HashSet<>();
  private final Set<String> owners = new HashSet<>();
  private final List<Unit> scripts;

  private HandlerCheck(List<Unit> scripts) {
    this.scripts = scripts;
  }

  public static List<Diagnostic> run(Game game, List<Unit> units) {
    Set<String> called = new HashSet<>();
    Map<Integer, Unit> rooms = new HashMap<>();
    for (Unit unit : units) {
      unit.definitions()
          .functions()
          .values()
          .forEach(it -> it.uses().forEach(use -> called.add(use.symbol().name())));
      if (unit.kind() == GameCode.Kind.ROOM) {
        rooms.put(unit.number(), unit);
      }
    }
    HandlerCheck global =
        new HandlerCheck(units.stream().filter(it -> it.kind() == GameCode.Kind.MODULE).toList());
    Stream.of(game.getCharacters(), game.getInventoryItems(), game.getGuis())
        .forEach(things -> things.forEach(global::visit));
    List<Diagnostic> all = global.finish(called);
    for (Room room : game.getRooms()) {
      HandlerCheck local = new HandlerCheck(List.of(requireNonNull(rooms.get(room.getNumber()))));
      local.visit(room);
      all.addAll(local.finish(called));
    }
    return all;
  }

  private void visit(EObject object) {
    if (object instanceof Thing thing) {
      owners.add(thing.getName());
    } else if (object instanceof Region region) {
      owners.add("region" + region.getNumber());
    } else if (object instanceof Room) {
      owners.add("room");
    }
    for (EAttribute event : object.eClass().getEAllAttributes()) {
      if (event.getEType() == GamePackage.Literals.HANDLER
          && object.eGet(event) instanceof String name
          && !name.isEmpty()) {
        link(name, object, event);
      }
    }
    object.eContents().forEach(this::visit);
  }

  private void link(String name, EObject object, EAttribute event) {
    linked.add(name);
    if (scripts.stream()
        .noneMatch(
            it ->
                it.definitions().functions().containsKey(name)
                    || it.script().unread().contains(name))) {
      Stream<String> known =
          scripts.stream().flatMap(it -> it.definitions().functions().keySet().stream());
      String file =
          scripts.isEmpty() ? "the game" : scripts.get(scripts.size() - 1).script().file();
      found.add(
          Diagnostic.warning(
              Origin.of(object, event),
              "%s is linked to the function %s, which %s does not have%s"
                  .formatted(event.getName(), name, file, Spelling.suggestion(name, known))));
    }
  }

  private List<Diagnostic> finish(Set<String> called) {
    for (Unit script : scripts) {
      script
          .definitions()
          .functions()
          .forEach(
              (name, definition) -> {
                Matcher parts = HANDLER.matcher(name);
                if (parts.matches()
                    && owners.contains(parts.group(1))
                    && !linked.contains(name)
                    && !called.contains(name)) {
                  found.add(
                      Diagnostic.warning(
                          definition.function().site().declaration().orElseThrow().location(),
                          "%s never runs, because no event is linked to it; enter its name in the properties of %s"
                              .formatted(name, parts.group(1))));
                }
              });
    }
    return found;
  }
}
