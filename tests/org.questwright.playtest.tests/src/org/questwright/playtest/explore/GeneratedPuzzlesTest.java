package org.questwright.playtest.explore;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.ProjectFolder;
import org.questwright.playtest.drive.TraceableGame;
import org.questwright.playtest.run.TestResult;
import org.questwright.playtest.run.TestRun;
import org.questwright.playthrough.PlayThrough;
import org.questwright.plugins.PluginLoader;
import org.questwright.templates.Templates;

/** Puzzles with known answers, in the interface of each template. */
public class GeneratedPuzzlesTest {
  private static final List<String> HOTSPOTS = List.of("hShop", "hBarrel");
  private static final List<String> EVENTS = List.of("Look", "Interact", "UseInventory");
  private static final int WON = 7;

  /**
   * What a verb on a hotspot does to three flags, if those that it needs are set, and none that it
   * forbids.
   */
  private record Rule(int needs, int forbids, int sets, int clears) {
    int apply(int flags) {
      return (flags & needs) == needs && (flags & forbids) == 0 ? (flags | sets) & ~clears : flags;
    }
  }

  @org.junit.Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void theExplorerWinsWhatCanBeWonAndCallsOnlyDeadEndsSo() throws Exception {
    Random random = new Random(20);
    for (String template : List.of("starter", "sierra", "verb-coin", "nine-verbs", "sample")) {
      ProjectFolder folder = new ProjectFolder(temporary.newFolder().toPath());
      Templates.create(PluginLoader.load(), template, folder.root(), "Test");
      // One can be won but has a dead end, and one cannot be won.
      for (boolean winnable : List.of(true, false)) {
        List<Rule> rules =
            Stream.generate(() -> rules(random))
                .limit(100_000)
                .filter(
                    each ->
                        reachable(each, 0).size() > 3
                            && canWin(each, 0) == winnable
                            && reachable(each, 0).stream().anyMatch(flags -> !canWin(each, flags)))
                .findFirst()
                .orElseThrow();
        write(folder, rules, template.equals("sample") ? 2 : 1);
        check(template + " " + rules, folder, rules);
      }
    }
  }

  private static void check(String what, ProjectFolder folder, List<Rule> rules)
      throws InputException {
    TraceableGame game = TraceableGame.of(folder, PluginLoader.load());
    ExplorationReport report =
        Explorer.explore(
            game,
            new SearchOptions(0, 25_000, Optional.of("flags == " + WON)),
            (ticks, states, rooms) -> true);
    assertEquals(what + report.summary(), canWin(rules, 0), report.solution().isPresent());
    String dead =
        IntStream.rangeClosed(0, WON)
            .filter(flags -> !canWin(rules, flags))
            .mapToObj(flags -> "flags == " + flags)
            .collect(Collectors.joining(" || "));
    List<String> claims =
        Stream.concat(
                report.solution().stream().map(report::print),
                report.deadEnds().stream().map(end -> report.print(end) + "expect " + dead + "\n"))
            .toList();
    for (String claim : claims) {
      assertEquals(
          what + claim,
          Optional.empty(),
          TestRun.of(game, PlayThrough.parse("a.play", claim), folder.root(), TestRun.Options.PLAIN)
              .fault()
              .map(TestResult.Fault::report));
    }
  }

  private static List<Rule> rules(Random random) {
    return Stream.generate(
            () ->
                new Rule(
                    random.nextInt(8) & random.nextInt(8),
                    random.nextInt(8) & random.nextInt(8),
                    1 << random.nextInt(3),
                    random.nextInt(8) & random.nextInt(8)))
        .limit((long) HOTSPOTS.size() * EVENTS.size())
        .toList();
  }

  private static boolean canWin(List<Rule> rules, int flags) {
    return reachable(rules, flags).contains(WON);
  }

  private static List<Integer> reachable(List<Rule> rules, int start) {
    List<Integer> all = new ArrayList<>(List.of(start));
    for (int index = 0; index < all.size(); index++) {
      for (Rule rule : rules) {
        int next = rule.apply(all.get(index));
        if (!all.contains(next)) {
          all.add(next);
        }
      }
    }
    return all;
  }

  /** Leaves the player alone with an item on the quay, which gets two hotspots. */
  private static void write(ProjectFolder folder, List<Rule> rules, int quay)
      throws InputException {
    StringBuilder room =
        new StringBuilder(
            "questwright 1\n"
                + "Room "
                + quay
                + " {\n"
                + " rightEdge = 519\n"
                + " onFirstLoad = \"Begin\"\n"
                + " WalkableArea 1 {}\n");
    StringBuilder script =
        new StringBuilder(
            "int flags;\nfunction Begin() { player.AddInventory(inventory[1]); "
                + (quay == 2 ? "gBar.Visible = true; " : "")
                + "}\n");
    Iterator<Rule> next = rules.iterator();
    for (String hotspot : HOTSPOTS) {
      room.append(
          "Hotspot %s {\n number = %d\n description = \"thing\"\n"
              .formatted(hotspot, 3 + HOTSPOTS.indexOf(hotspot)));
      for (String event : EVENTS) {
        Rule rule = next.next();
        room.append("on%s = \"%s%1$s\"\n".formatted(event, hotspot));
        script.append(
            "function %s%s() { if ((flags & %d) == %3$d && (flags & %d) == 0) flags = (flags | %d) & %d; }\n"
                .formatted(
                    hotspot, event, rule.needs, rule.forbids, rule.sets, WON & ~rule.clears));
      }
      room.append("}\n");
    }
    String files = "rooms/room" + quay + "/room" + quay;
    folder.write(files + ".qw", room + "}\n");
    folder.write(files + ".asc", script.toString());
    for (String name : List.of("cBarnaby", "cWren")) {
      String file = "characters/" + name + ".qw";
      folder.write(
          file,
          folder
              .readText(file)
              .replaceFirst("room = -?\\d+", "room = " + (name.equals("cWren") ? quay : -1)));
    }
  }
}
