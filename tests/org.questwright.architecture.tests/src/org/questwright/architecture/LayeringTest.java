package org.questwright.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.questwright.architecture.Bundles.PREFIX;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Test;

/** The compiled bundles keep to the layering that docs/architecture.md describes. */
public class LayeringTest {

  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z.]+)` \\|.*\\|([^|]*)\\|$");

  /** The document's table is the rule, so that it cannot go out of date. */
  @Test
  public void eachBundleUsesOnlyWhatItsRowAllows() throws IOException {
    Map<String, Set<String>> allowed = new HashMap<>();
    Matcher row = ROW.matcher(Bundles.documented("Bundles"));
    while (row.find()) {
      Set<String> below = new TreeSet<>();
      for (String used : Bundles.matches(row.group(2), "`([a-z.]+)`")) {
        assertTrue(row.group(1) + " must come after " + used, allowed.containsKey(used));
        below.add(used);
        below.addAll(allowed.get(used));
      }
      allowed.put(row.group(1), below);
    }
    assertEquals(Bundles.NAMES, new TreeSet<>(allowed.keySet()));
    for (String bundle : Bundles.NAMES) {
      Set<String> forbidden = Bundles.required(bundle);
      forbidden.removeAll(allowed.get(bundle));
      assertEquals("what " + bundle + " may not require", Set.of(), forbidden);
      assertFalse(Bundles.header(bundle, "Import-Package").contains(PREFIX));
    }
  }

  @Test
  public void onlyTheWorkbenchKnowsEclipseAndOsgi() {
    noClasses()
        .that()
        .resideOutsideOfPackage(PREFIX + "ui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.core..", "org.eclipse.ui..", "org.eclipse.swt..", "org.osgi..")
        .check(Bundles.CLASSES);
  }

  @Test
  public void twoGamesCanShareOneProcess() {
    fields()
        .that()
        .areStatic()
        .and()
        .haveNameNotMatching(".*\\$.*") // The compiler's own, for switches.
        .and()
        .areDeclaredInClassesThat()
        .resideInAnyPackage(
            PREFIX + "engine..",
            PREFIX + "media..",
            PREFIX + "render..",
            PREFIX + "pathfinding..",
            PREFIX + "script.runtime..",
            PREFIX + "snapshot..",
            PREFIX + "player..")
        .should()
        .beFinal()
        .check(Bundles.CLASSES);
  }

  @Test
  public void nothingUsesJavaSerialisation() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.Object(In|Out)putStream")
        .check(Bundles.CLASSES);
  }
}
