package org.questwright.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Imports, checks and explores each AGS project in a folder, and prints a table in Markdown. */
public final class CorpusTable {

  private CorpusTable() {}

  /**
   * Takes the folder of projects, an empty one that keeps the imports and what is found, and the
   * ticks to play each for.
   */
  public static void main(String[] arguments) throws IOException {
    System.out.println(
        "| Project | Import warnings | Check errors | Rooms reached | Errors found | Self-checks ok"
            + " |");
    System.out.println("|---|---|---|---|---|---|");
    try (Stream<Path> games = Files.list(Path.of(arguments[0]))) {
      for (Path game : games.filter(Files::isDirectory).sorted().toList()) {
        Path work = Path.of(arguments[1]).resolve(game.getFileName().toString());
        System.out.println(
            "| "
                + game.getFileName()
                + " | "
                + String.join(" | ", row(game, work, arguments[2]))
                + " |");
      }
    }
  }

  private static List<String> row(Path game, Path work, String ticks) throws IOException {
    Files.createDirectories(work);
    String project = work.resolve("project").toString();
    Outcome imported = logged(work, "import", game.toString(), project);
    if (!Files.isDirectory(Path.of(project))) {
      return List.of("failed", "", "", "", "");
    }
    String warnings =
        count(imported.err(), ".*: warning: .*")
            + (imported.status() == Main.FINE ? "" : ", and errors");
    Outcome checked = logged(work, "check", project);
    if (checked.status() != Main.FINE) {
      return List.of(warnings, String.valueOf(count(checked.err(), ".*: error: .*")), "", "", "");
    }
    Outcome explored =
        logged(
            work,
            "explore",
            project,
            "--ticks",
            ticks,
            "--json",
            "--out",
            work.resolve("found").toString());
    if (explored.out().isEmpty()) {
      return List.of(warnings, "0", "failed", "", "");
    }
    JsonObject report = JsonParser.parseString(explored.out().get(0)).getAsJsonObject();
    return List.of(
        warnings,
        "0",
        report.getAsJsonArray("rooms_reached").size() + " of " + report.get("rooms_total"),
        String.valueOf(report.getAsJsonArray("errors").size()),
        selfChecks(work, project, ticks));
  }

  /** Plays a game without input, and counts the results of any TAP file that it writes. */
  private static String selfChecks(Path work, String project, String ticks) throws IOException {
    Path saves = Files.createDirectories(work.resolve("saves"));
    logged(work, "run", project, "--headless", "--ticks", ticks, "--saves", saves.toString());
    try (Stream<Path> files = Files.walk(saves)) {
      Optional<Path> results = files.filter(file -> file.toString().endsWith(".tap")).findFirst();
      if (results.isEmpty()) {
        return "";
      }
      List<String> lines = Files.readAllLines(results.get(), StandardCharsets.ISO_8859_1);
      return count(lines, "ok .*")
          + " of "
          + lines.stream()
              .filter(line -> line.matches("1\\.\\.\\d+"))
              .map(plan -> plan.substring(3))
              .findFirst()
              .orElse("no plan");
    }
  }

  private static Outcome logged(Path work, String... command) throws IOException {
    Outcome outcome = Outcome.of(command);
    Files.write(
        work.resolve(command[0] + ".log"),
        Stream.concat(outcome.out().stream(), outcome.err().stream()).toList());
    return outcome;
  }

  private static long count(List<String> lines, String pattern) {
    return lines.stream().filter(line -> line.matches(pattern)).count();
  }
}
