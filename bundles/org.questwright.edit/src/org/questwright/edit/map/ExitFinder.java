package org.questwright.edit.map;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.analysis.flow.FlowAnalysis;
import org.questwright.analysis.flow.Term;
import org.questwright.analysis.flow.Use;
import org.questwright.compiler.GameCompiler;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.project.Project;
import org.questwright.script.runtime.catalog.Meaning;
import org.questwright.script.runtime.catalog.Role;
import org.questwright.script.source.Span;

/** Finds the ways that a game's scripts give the player from one room to another. */
public final class ExitFinder {
  /** A way between two rooms, by their numbers, and where a script has it. */
  public record Exit(int from, int to, Location place) {}

  /** The text before a value that is put into a field, such as {@code doors[3].target =}. */
  private static final Pattern FIELD =
      Pattern.compile("(\\w+(?:\\[[^\\]]*\\])?)\\s*\\.\\s*(\\w+)\\s*=\\s*$");

  private final Map<List<Integer>, Exit> exits = new LinkedHashMap<>();

  /** The rooms that each entry of a table names, by the field or the argument that has them. */
  private final Map<String, Map<String, Set<Term.Constant>>> entries = new LinkedHashMap<>();

  private ExitFinder() {}

  /**
   * Returns the changes of room in rooms' scripts, also through the game's own functions. An entry
   * of a table with two rooms that the player is sent to is taken for a door between them.
   */
  public static List<Exit> in(Project project) {
    ExitFinder finder = new ExitFinder();
    Optional<Integer> player =
        Optional.ofNullable(project.game().getPlayer()).map(GameCharacter::getNumber);
    for (Use use : new FlowAnalysis().run(GameCompiler.check(project)).uses()) {
      if (use.role() == Role.ENTERS
          && use.value() instanceof Term.Constant to
          && to.whole().isPresent()
          && use.owner(Meaning.CHARACTER).whole().or(() -> player).equals(player)) {
        // A room that uses one entry of a table seems to use them all.
        use.scope()
            .room()
            .filter(
                from ->
                    use.certainty().compareTo(Use.Certainty.PASSED) <= 0
                        || to.place().source().file().startsWith("rooms/"))
            .ifPresentOrElse(from -> finder.add(from, to), () -> finder.addToEntry(to));
      }
    }
    for (Map<String, Set<Term.Constant>> entry : finder.entries.values()) {
      List<Term.Constant> sides = entry.values().stream().flatMap(Set::stream).toList();
      if (entry.size() == 2 && sides.size() == 2) {
        finder.add(sides.get(0).whole().orElseThrow(), sides.get(1));
        finder.add(sides.get(1).whole().orElseThrow(), sides.get(0));
      }
    }
    return List.copyOf(finder.exits.values());
  }

  private void add(int from, Term.Constant target) {
    int to = target.whole().orElseThrow();
    if (from != to) {
      exits.putIfAbsent(List.of(from, to), new Exit(from, to, target.place().location()));
    }
  }

  /** An entry is filled field by field, or by one call. */
  private void addToEntry(Term.Constant room) {
    Span place = room.place();
    int line = place.source().line(place.line()).start();
    String before = place.source().text().substring(line, place.start());
    Matcher field = FIELD.matcher(before);
    boolean assigned = field.find();
    if (!assigned && before.lastIndexOf('(') <= before.lastIndexOf(')')) {
      return;
    }
    entries
        .computeIfAbsent(
            place.source().file()
                + ":"
                + (assigned ? field.group(1) : line + before.lastIndexOf('(')),
            first -> new LinkedHashMap<>())
        .computeIfAbsent(assigned ? field.group(2) : before, first -> new LinkedHashSet<>())
        .add(room);
  }
}
