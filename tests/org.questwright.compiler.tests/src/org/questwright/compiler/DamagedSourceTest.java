package org.questwright.compiler;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.Test;
import org.questwright.model.diagnostic.Diagnostic;

/** Whatever is cut from a script or dialog, the compiler answers with diagnostics or valid code. */
public class DamagedSourceTest {
  private static final long SEED = 20_261_221;
  private static final int FILES_CUT_EVERYWHERE = 4;
  private static final int TRIALS_PER_FILE = Integer.getInteger("questwright.trials", 4);
  private static final Pattern TOKEN = Pattern.compile("//.*|\\w+|\"(?:\\\\.|[^\"\\\\\n])*\"|\\S");

  private final Random random = new Random(Long.getLong("questwright.seed", SEED));

  @Test(timeout = 600_000)
  public void survivesACutAtAnyCharacter() throws Exception {
    List<Path> files = new ArrayList<>(ConformanceTest.files());
    Collections.shuffle(files, random);
    for (int i = 0; i < files.size(); i++) {
      String text = Files.readString(files.get(i));
      IntStream cuts =
          i < FILES_CUT_EVERYWHERE
              ? IntStream.range(0, text.length())
              : random.ints(TRIALS_PER_FILE, 0, text.length());
      for (int cut : cuts.toArray()) {
        // A cut in a line that sets the game up would damage the test, not the source.
        int line = text.lastIndexOf('\n', cut - 1) + 1;
        survive(text.substring(0, text.startsWith("// ", line) ? line : cut));
      }
    }
  }

  @Test(timeout = 600_000)
  public void survivesTheLossOrExchangeOfAnyToken() throws Exception {
    for (Path file : ConformanceTest.files()) {
      String text = Files.readString(file);
      List<MatchResult> tokens =
          TOKEN.matcher(text).results().filter(it -> !it.group().startsWith("//")).toList();
      for (int trial = 0; trial < TRIALS_PER_FILE; trial++) {
        MatchResult lost = tokens.get(random.nextInt(tokens.size()));
        String other = tokens.get(random.nextInt(tokens.size())).group();
        survive(text.substring(0, lost.start()) + text.substring(lost.end()));
        survive(text.substring(0, lost.start()) + other + text.substring(lost.end()));
      }
    }
  }

  @Test
  public void reportsAnOpenTextInsideOpenBraces() {
    List<String> found =
        new Case("void F() {\n  if (true) {\n    Display(\"Hel")
            .compile().diagnostics().stream().map(Diagnostic::toString).toList();
    assertTrue(
        found.toString(),
        found.contains("scripts/Main.asc:3:13: error: the closing \" is missing on this line"));
  }

  private static void survive(String text) {
    try {
      Case game = new Case(text);
      BuildResult build = game.compile();
      assertEquals(Diagnostic.anyError(build.diagnostics()), build.code().isEmpty());
      for (Diagnostic each : build.diagnostics()) {
        List<String> lines = game.files.get(each.location().file());
        assertTrue(
            each.toString(), lines == null || each.location().line() <= Math.max(1, lines.size()));
      }
      // Listing a class's fields makes the JVM verify its code.
      build.code().ifPresent(code -> game.start(code).variables());
    } catch (RuntimeException | AssertionError | LinkageError e) {
      throw new AssertionError("for this source:\n" + text, e);
    }
  }
}
