package org.questwright.architecture;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;

/** The table of quirks is the only place that knows how the versions of AGS differ. */
public class VersionsTest {
  private static final Path BUNDLES = Path.of("../../bundles");
  private static final String PACKAGE = "org.questwright.script.runtime";
  private static final Path TABLE =
      BUNDLES.resolve(PACKAGE + "/src/" + PACKAGE.replace('.', '/') + "/version/Quirk.java");
  private static final Pattern CONSTANT =
      Pattern.compile("(?m)(\\. ?\\s*\\*/\\s+)?^  ([A-Z][A-Z_0-9]+)\\(");

  /** A version that is written out or taken apart, or a setting's text that is looked into. */
  private static final Pattern COMPARISON =
      Pattern.compile(
          "\"3\\.\\d[\\d.]*\"|AgsVersion\\.of\\(|new AgsVersion\\(|\\.(major|minor|revision)\\(\\)"
              + "|get(AgsVersion|ApiLevel|CompatibilityLevel)\\(\\)\\s*\\.(?!isEmpty)");

  /** Where the script API says which versions have a member. */
  private static final Pattern AVAILABILITY = Pattern.compile("(since|until|SINCE) = \"[\\d.]+\"");

  @Test
  public void noOtherCodeComparesVersions() throws IOException {
    List<String> found = new ArrayList<>();
    for (Path file : sourcesOutsideTheTable()) {
      String code = AVAILABILITY.matcher(Files.readString(file)).replaceAll("");
      COMPARISON
          .matcher(code)
          .results()
          .forEach(it -> found.add(file.getFileName() + ": " + it.group()));
    }
    assertEquals("add a constant to Quirk, and ask Compatibility", List.of(), found);
  }

  @Test
  public void eachQuirkHasAReasonAndIsAskedFor() throws IOException {
    StringBuilder code = new StringBuilder();
    for (Path file : sourcesOutsideTheTable()) {
      code.append(Files.readString(file));
    }
    Set<String> asked =
        Pattern.compile("Quirk\\.(\\w+)")
            .matcher(code)
            .results()
            .map(it -> it.group(1))
            .collect(Collectors.toCollection(TreeSet::new));
    Set<String> listed = new TreeSet<>();
    for (MatchResult constant : CONSTANT.matcher(Files.readString(TABLE)).results().toList()) {
      assertNotNull(
          constant.group(2) + " needs a comment that gives its reason", constant.group(1));
      listed.add(constant.group(2));
    }
    assertEquals(listed, asked);
  }

  /** The importer is left out, as it goes by the versions of AGS's file formats. */
  private static List<Path> sourcesOutsideTheTable() throws IOException {
    List<Path> all = new ArrayList<>();
    try (Stream<Path> bundles = Files.list(BUNDLES)) {
      for (Path sources :
          bundles
              .filter(it -> !it.endsWith("org.questwright.ags"))
              .map(it -> it.resolve("src"))
              .filter(Files::isDirectory)
              .toList()) {
        try (Stream<Path> files = Files.walk(sources)) {
          files
              .filter(it -> it.toString().endsWith(".java") && !it.startsWith(TABLE.getParent()))
              .forEach(all::add);
        }
      }
    }
    return all;
  }
}
