package org.questwright.architecture;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.BeforeClass;
import org.junit.Test;

/** Inside each bundle, the written packages have an order and a bounded size. */
public class PackagesTest {
  private static final int MOST_LINES = 27_000;

  private static List<SourceFile> sources = List.of();

  @BeforeClass
  public static void readSources() throws IOException {
    sources = SourceFile.readAll("src");
  }

  @Test
  public void noPackageDependsOnItselfThroughOthers() {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (SourceFile file : sources) {
      Set<String> used = uses.computeIfAbsent(file.packageName(), name -> new TreeSet<>());
      file.uses().forEach(name -> used.add(SourceFile.packageOf(name)));
    }
    List<String> onCycles = new ArrayList<>();
    uses.forEach(
        (user, used) ->
            used.stream()
                .filter(other -> leadsTo(other, user, uses, new HashSet<>()))
                .forEach(other -> onCycles.add(user + " uses " + other)));
    assertEquals(List.of(), onCycles);
  }

  /** The document's table is the rule, so that it cannot go out of date. */
  @Test
  public void eachPackageOfTheEngineUsesOnlyThoseBeforeIt() throws IOException {
    List<String> order =
        Bundles.matches(Bundles.documented("The engine's packages"), "(?m)^\\| `(\\w+)` ").stream()
            .map(name -> Bundles.PREFIX + "engine." + name)
            .toList();
    Set<String> present = new TreeSet<>();
    List<String> upward = new ArrayList<>();
    for (SourceFile file : sources) {
      if (file.bundle().equals("engine")) {
        present.add(file.packageName());
        file.uses().stream()
            .filter(
                used ->
                    order.indexOf(SourceFile.packageOf(used)) > order.indexOf(file.packageName()))
            .forEach(used -> upward.add(file.name() + " uses " + used));
      }
    }
    assertEquals(new TreeSet<>(order), present);
    assertEquals(List.of(), upward);
  }

  @Test
  public void noBundleIsTooLarge() {
    Map<String, Long> lines = new TreeMap<>();
    sources.forEach(file -> lines.merge(file.bundle(), file.lines(), Long::sum));
    lines.values().removeIf(count -> count <= MOST_LINES);
    assertEquals("these have more than " + MOST_LINES + " lines", Map.of(), lines);
  }

  private static boolean leadsTo(
      String from, String to, Map<String, Set<String>> uses, Set<String> seen) {
    return from.equals(to)
        || seen.add(from)
            && uses.getOrDefault(from, Set.of()).stream()
                .anyMatch(next -> leadsTo(next, to, uses, seen));
  }
}
