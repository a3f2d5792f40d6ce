package org.questwright.ags.convert;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;

/** Finds the names in a project's scripts, outside comments and texts. */
final class NameUses {
  /** A name at a place. It is a call if it is a global name with a bracket after it. */
  record Use(String name, Location place, boolean isCall) {}

  private static final Pattern NAME = Pattern.compile("(\\.\\s*)?([A-Za-z_]\\w*)(\\s*\\()?");
  private static final Pattern NOT_CODE =
      Pattern.compile("//.*|(?s:/\\*.*?\\*/)|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"");

  private final Map<String, List<String>> scripts = new LinkedHashMap<>();

  NameUses(ImportContext context) throws InputException {
    for (String file : context.scripts()) {
      scripts.put(
          file,
          NOT_CODE
              .matcher(context.target().readText(file))
              .replaceAll(text -> text.group().replaceAll(".", " "))
              .lines()
              .toList());
    }
  }

  /** Returns the last name within the place of a diagnostic. */
  Optional<Use> at(Location place) {
    int end = place.column() + Math.max(1, place.length());
    return inLine(place.file(), place.line())
        .filter(use -> use.place().column() >= place.column() && use.place().column() < end)
        .reduce((first, last) -> last);
  }

  /** Returns the first use of any of some names in each line that has one. */
  List<Use> linesWith(Set<String> names) {
    List<Use> uses = new ArrayList<>();
    scripts.forEach(
        (file, lines) -> {
          for (int line = 1; line <= lines.size(); line++) {
            inLine(file, line)
                .filter(use -> names.contains(use.name()))
                .findFirst()
                .ifPresent(uses::add);
          }
        });
    return uses;
  }

  private Stream<Use> inLine(String file, int line) {
    List<String> lines = scripts.getOrDefault(file, List.of());
    return NAME.matcher(line < 1 || line > lines.size() ? "" : lines.get(line - 1))
        .results()
        .map(
            name ->
                new Use(
                    name.group(2),
                    new Location(file, line, name.start(2) + 1, name.group(2).length()),
                    name.group(1) == null && name.group(3) != null));
  }
}
