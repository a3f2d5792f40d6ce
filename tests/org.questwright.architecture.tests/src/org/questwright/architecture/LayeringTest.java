package org.questwright.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.Test;

/** The compiled bundles keep to the layering that docs/architecture.md describes. */
public class LayeringTest {
  private static final Path CHECKOUT = Path.of("../..");
  private static final String PREFIX = "org.questwright.";
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z.]+)` \\|.*\\|([^|]*)\\|$");

  private static JavaClasses classes;

  @BeforeClass
  public static void readClasses() throws IOException {
    String output = "target/" + System.getProperty("questwright.classes", "classes");
    classes =
        new ClassFileImporter()
            .importPaths(bundles().stream().map(name -> folder(name).resolve(output)).toList());
  }

  /** The document's table is the rule, so that it cannot go out of date. */
  @Test
  public void eachBundleUsesOnlyWhatItsRowAllows() throws IOException {
    Map<String, Set<String>> allowed = new HashMap<>();
    Matcher row = ROW.matcher(Files.readString(CHECKOUT.resolve("docs/architecture.md")));
    while (row.find()) {
      Set<String> below = new TreeSet<>();
      for (String used : names(row.group(2), "`([a-z.]+)`")) {
        assertTrue(row.group(1) + " must come after " + used, allowed.containsKey(used));
        below.add(used);
        below.addAll(allowed.get(used));
      }
      allowed.put(row.group(1), below);
    }
    assertEquals(bundles(), new TreeSet<>(allowed.keySet()));
    for (String bundle : bundles()) {
      Set<String> forbidden =
          names(header(bundle, "Require-Bundle"), "org\\.questwright\\.([a-z.]+)");
      forbidden.removeAll(allowed.get(bundle));
      assertEquals("what " + bundle + " may not require", Set.of(), forbidden);
      assertFalse(header(bundle, "Import-Package").contains(PREFIX));
    }
  }

  @Test
  public void theEngineKnowsNoWindowOrDevice() {
    noClasses()
        .that()
        .resideInAPackage(PREFIX + "engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.awt..", "javax.swing..", "javax.sound..", "javax.imageio..", "com.jogamp..")
        .check(classes);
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
        .check(classes);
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
        .resideInAnyPackage(PREFIX + "engine..", PREFIX + "media..", PREFIX + "player..")
        .should()
        .beFinal()
        .check(classes);
  }

  @Test
  public void nothingUsesJavaSerialisation() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.Object(In|Out)putStream")
        .check(classes);
  }

  @Test
  public void noPackageIsPublicApiByAccident() throws IOException {
    Set<String> internal = bundles();
    internal.remove("api");
    for (String bundle : internal) {
      for (String export :
          header(bundle, "Export-Package").replaceAll("\"[^\"]*\"", "").split(",")) {
        assertTrue(export, export.isEmpty() || export.matches(".*x-(internal|friends).*"));
      }
    }
  }

  private static Set<String> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(CHECKOUT.resolve("bundles"))) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("META-INF")))
          .map(folder -> folder.getFileName().toString().substring(PREFIX.length()))
          .collect(Collectors.toCollection(TreeSet::new));
    }
  }

  private static Path folder(String bundle) {
    return CHECKOUT.resolve("bundles/" + PREFIX + bundle);
  }

  private static String header(String bundle, String name) throws IOException {
    try (InputStream in = Files.newInputStream(folder(bundle).resolve("META-INF/MANIFEST.MF"))) {
      return Objects.toString(new Manifest(in).getMainAttributes().getValue(name), "");
    }
  }

  private static Set<String> names(String text, String regex) {
    return Pattern.compile(regex)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
