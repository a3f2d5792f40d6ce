package org.questwright.ags.convert;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.questwright.ags.source.AgsFolder;
import org.questwright.ags.source.Element;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.project.Project;

/** Reports the native plug-ins of a game, and the lines that need them. */
final class NativePlugins {
  private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern NOT_CODE =
      Pattern.compile("//.*|(?s:/\\*.*?\\*/)|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"");
  private static final List<String> PLACES = List.of("", "Compiled/Windows/", "Compiled/");

  private NativePlugins() {}

  /** The game compiled in AGS, so the names that its scripts miss now are those of its plug-ins. */
  static void report(Conversion conversion, Function<Project, List<Diagnostic>> check)
      throws InputException {
    Map<String, String> libraries = new LinkedHashMap<>();
    for (Element plugin : conversion.section("Plugins").children()) {
      String name = plugin.text("FileName");
      libraries.put(name, contents(conversion.source(), name));
      conversion.warn(
          plugin.location(),
          "the native plug-in %s cannot run here; do without it, or replace it by a script module or a Java plug-in"
              .formatted(name));
    }
    if (libraries.isEmpty()) {
      return;
    }
    Map<String, List<String>> scripts = new LinkedHashMap<>();
    for (String file : conversion.scripts()) {
      scripts.put(
          file,
          NOT_CODE
              .matcher(conversion.target().readText(file))
              .replaceAll(text -> text.group().replaceAll(".", " "))
              .lines()
              .toList());
    }
    Map<String, String> owners = new HashMap<>();
    for (Diagnostic fault : check.apply(new Project(conversion.game(), conversion.target()))) {
      if (fault.isError()) {
        nameAt(fault.location(), scripts)
            .ifPresent(name -> owners.computeIfAbsent(name, key -> ownerOf(name, libraries)));
      }
    }
    scripts.forEach(
        (file, lines) -> {
          for (int line = 0; line < lines.size(); line++) {
            Location place = new Location(file, line + 1, 0, 0);
            WORD.matcher(lines.get(line))
                .results()
                .map(MatchResult::group)
                .filter(owners::containsKey)
                .findFirst()
                .ifPresent(
                    name ->
                        conversion.warn(
                            place,
                            "this line uses %s of the native plug-in %s; rewrite or remove it"
                                .formatted(name, owners.get(name))));
          }
        });
  }

  private static Optional<String> nameAt(Location place, Map<String, List<String>> scripts) {
    List<String> lines = scripts.getOrDefault(place.file(), List.of());
    if (place.line() < 1 || place.line() > lines.size()) {
      return Optional.empty();
    }
    int start = place.column() - 1;
    return WORD.matcher(lines.get(place.line() - 1))
        .results()
        .filter(word -> word.start() >= start && word.start() < start + Math.max(1, place.length()))
        .map(MatchResult::group)
        .reduce((first, last) -> last);
  }

  /** A library holds the declarations that it adds as plain text. */
  private static String ownerOf(String name, Map<String, String> libraries) {
    List<String> owners =
        libraries.keySet().stream()
            .filter(library -> libraries.getOrDefault(library, "").contains(name))
            .toList();
    return String.join(" or ", owners.isEmpty() ? libraries.keySet() : owners);
  }

  private static String contents(AgsFolder source, String library) throws InputException {
    for (String place : PLACES) {
      Optional<String> file = source.find(place + library);
      if (file.isPresent()) {
        return new String(source.read(file.get()), StandardCharsets.ISO_8859_1);
      }
    }
    return "";
  }
}
