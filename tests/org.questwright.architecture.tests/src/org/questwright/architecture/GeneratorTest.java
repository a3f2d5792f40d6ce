package org.questwright.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Runs the build's generator, in {@code releng/generate/sources}, on a few small classes. */
public class GeneratorTest {
  private static final Path CHECKOUT = Path.of("../..");
  private static final String CATALOG =
      "org.questwright.script.runtime/src-gen/org/questwright/script/runtime/catalog/BuiltInApi.java";
  private static final String STATE =
      "org.questwright.script.runtime/src/org/questwright/script/runtime/state";
  private static final String FACTORY =
      "org.questwright.engine.bindings/src-gen/org/questwright/engine/bindings/BindingFactory.java";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private Path bundles;

  @Before
  public void layOutBundles() throws IOException {
    bundles = folder.getRoot().toPath();
    for (String annotations :
        List.of("org.questwright.api/src/org/questwright/api/script", STATE)) {
      Files.createDirectories(bundles.resolve(annotations));
      try (Stream<Path> files = Files.list(CHECKOUT.resolve("bundles").resolve(annotations))) {
        for (Path file : files.toList()) {
          Files.copy(file, bundles.resolve(annotations).resolve(file.getFileName()));
        }
      }
    }
    write(
        "org.questwright.engine/src/org/questwright/engine/session/Services.java",
        """
        package org.questwright.engine.session;
        public class Services {
          public static class Clock {}
          public Clock clock() { return new Clock(); }
        }
        """);
  }

  @Test
  public void aBindingIsFoundByItsAnnotationAndGetsItsServices() throws Exception {
    binding(
        """
        @ScriptApi("Time")
        public class Sample {
          public Sample(org.questwright.engine.session.Services.Clock clock) {}
          @ScriptFunction(help = "Says \\"%s\\" */ \\\\u000a\\n\\u00e9") public int now() { return 0; }
        }
        """);
    assertEquals(List.of(), generate());
    assertTrue(read(FACTORY).contains("new sample.Sample(services.clock())"));
    assertTrue(
        read(CATALOG).contains("\"Time\", \"Now\", \"Says \\\"%s\\\" */ \\\\u000a\\012\\u00e9\""));
  }

  @Test
  public void onlyWhatChangedIsWrittenAndStaleFilesGo() throws Exception {
    binding("@ScriptApi public class Sample {}");
    assertEquals(List.of(), generate());
    Path stale = write("org.questwright.engine/src-gen/Stale.java", read(FACTORY));
    Path foreign = write("org.questwright.model/src-gen/OfEmf.java", "class OfEmf {}");
    Files.setLastModifiedTime(bundles.resolve(FACTORY), FileTime.fromMillis(0));
    binding(
        "@ScriptApi public class Sample { @ScriptFunction(help = \"\") public static void go() {}"
            + " }");
    assertEquals(List.of(), generate());
    assertTrue(read(CATALOG).contains("\"Go\""));
    assertEquals(0, Files.getLastModifiedTime(bundles.resolve(FACTORY)).toMillis());
    assertFalse(Files.exists(stale));
    assertTrue(Files.exists(foreign));
  }

  @Test
  public void faultyDeclarationsAreReportedAtTheirLines() throws Exception {
    binding(
        """
        @ScriptApi public class Sample {
          public Sample(Thread thread) {}
          @ScriptFunction(help = "") void hidden() {}
          @ScriptFunction(help = "") public long wide() { return 0; }
          @ScriptFunction(help = "") public void walk(@Default("eNone") int style) {}
          @ScriptFunction(help = "", name = "Walk") public void stroll() {}
          @ScriptFunction(help = "", available = @Available(since = "new")) public void late() {}
          @ScriptFunction public void unexplained() {}
          @ScriptFunction(help = MISSING) public void mistyped() {}
          @ScriptFunction(help = "") public void second(int x, @This String text) {}
          public static class Plain { @ScriptFunction(help = "") public void lost() {} }
          @ScriptEnum(value = "E", help = "") public static class E {
            @ScriptConstant public static int CHANGING = 1;
          }
        }
        """);
    assertEquals(
        List.of(
            "Sample.java:13: CHANGING must be a final int whose value is a constant expression",
            "Sample.java:3: hidden and its class must be public",
            "Sample.java:4: the script API uses long, which is no ScriptType",
            "Sample.java:5: the default 'eNone' is neither a number nor a script constant",
            "Sample.java:6: Walk is already declared for that version, in sample.Sample",
            "Sample.java:7: 'new' is not a version of AGS, such as 3.6.1",
            "Sample.java:8: @ScriptFunction needs a constant value for 'help'",
            "Sample.java:9: @ScriptFunction needs a constant value for 'help'",
            "Sample.java:10: only the first parameter can be @This",
            "Sample.java:11: the class of a script member needs a @ScriptApi or @ScriptType"
                + " annotation",
            "Sample.java:2: no method of org.questwright.engine.session.Services returns"
                + " java.lang.Thread, and it is no class of engine.bindings"),
        generate());
    assertFalse(Files.exists(bundles.resolve(CATALOG)));
  }

  @Test
  public void bindingsMustNotNeedEachOther() throws Exception {
    binding(
        """
        @ScriptApi public class Sample {
          public Sample(Other other) {}
          @ScriptFunction(help = "") public void go() {}
          public static class Other { public Other(Sample sample) {} }
        }
        """);
    assertEquals(
        List.of(
            "Sample.java:1: Sample needs itself, by way of [sample.Sample, sample.Sample.Other]"),
        generate());
  }

  @Test
  public void aSyntaxErrorIsReportedAtItsLine() throws Exception {
    binding("public class Sample {\n  int x\n}");
    assertEquals(List.of("Sample.java:2: ';' expected"), generate());
  }

  @Test
  public void savedStateGoesByItsKeysAndNotByItsNames() throws Exception {
    state(
        """
        @SavedType("Old") public final class Sample {
          @Saved("across") final int dx;
          transient Thread cache;
          @Restores Sample(int dx) { this.dx = dx; }
          @SavedType("Way") enum Side { @Saved("WEST") LEFT }
        }
        """);
    assertEquals(List.of(), generate());
    String code = read("org.questwright.engine/src-gen/sample/SampleStateTypes.java");
    assertEquals(
        List.of("\"Way\"", "\"WEST\"", "\"Old\"", "\"across\"", "\"across\""),
        Pattern.compile("\"(?!all\")\\w+\"")
            .matcher(code)
            .results()
            .map(MatchResult::group)
            .toList());
    assertTrue(code, code.contains("return it.dx;"));
  }

  @Test
  public void whatASavedGameWouldLoseFailsTheBuild() throws Exception {
    state(
        """
        @SavedType("Sample") public sealed class Sample {
          int forgotten;
          @Saved("a") private int hidden;
          @Saved("b") Thread thread;
          @Saved("b") int twice;
          @Saved("c") final int fixed = 1;
          @SavedType("E") enum E { UNKEYED }
          static final class Child extends Sample {}
          @SavedType("Made") static final class Made { Made(int size) {} }
          @SavedType("Odd") static final class Odd { @Restores Odd(int size) {} }
          @org.questwright.api.script.ScriptType(value = "P", help = "") public static class Pointed {}
          @SavedType("Odd") static final class Twin {}
        }
        """);
    assertEquals(
        List.of(
            "Sample.java:2: Sample.forgotten needs @Saved(\"forgotten\") to be in saved games, or"
                + " else must be transient",
            "Sample.java:3: a saved field cannot be private, as generated code reads it",
            "Sample.java:4: java.lang.Thread cannot be saved: it needs @SavedType, or the field"
                + " must be transient",
            "Sample.java:5: Sample has the key 'b' twice",
            "Sample.java:6: 'fixed' is final, so the constructor that restores needs a parameter of"
                + " that name",
            "Sample.java:8: Child needs @SavedType(\"key\"), as it has saved state",
            "Sample.java:7: E.UNKEYED needs @Saved(\"UNKEYED\") to be in saved games",
            "Sample.java:9: Made needs a constructor that is not private, and is marked @Restores"
                + " or has no parameters",
            "Sample.java:10: the parameter 'size' is neither a service nor named like a saved"
                + " field",
            "Sample.java:11: Pointed needs @SavedType(\"key\"), as scripts can point to it",
            "Sample.java:12: another saved type has the key 'Odd'"),
        generate());
  }

  /**
   * Writes the engine's class {@code sample.Sample}, so that its first line is that of the file.
   */
  private void state(String source) throws IOException {
    write(
        "org.questwright.engine/src/sample/Sample.java",
        "package sample; import org.questwright.script.runtime.state.*; " + source);
  }

  /** Writes the class {@code sample.Sample}, so that its first line is that of the file. */
  private void binding(String source) throws IOException {
    write(
        "org.questwright.engine.bindings/src/sample/Sample.java",
        "package sample; import org.questwright.api.script.*; " + source);
  }

  private Path write(String file, String text) throws IOException {
    Files.createDirectories(bundles.resolve(file).getParent());
    return Files.writeString(bundles.resolve(file), text);
  }

  private String read(String file) throws IOException {
    return Files.readString(bundles.resolve(file));
  }

  /** Returns the lines that the generator prints, from their files' names on. */
  private List<String> generate() throws IOException, InterruptedException {
    Path classes =
        CHECKOUT
            .resolve("releng/generate/sources/target")
            .resolve(System.getProperty("questwright.classes", "classes"));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classes.toString(),
                "org.questwright.generate.Main",
                bundles.toString())
            .redirectErrorStream(true)
            .start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8)
            .lines()
            .map(line -> line.replaceFirst("^\\[ERROR] .*[/\\\\](?=\\w+\\.java:)", ""))
            .toList();
    assertEquals(lines.toString(), lines.isEmpty() ? 0 : 1, process.waitFor());
    return lines;
  }
}
