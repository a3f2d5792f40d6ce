package org.questwright.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Real AGS projects, from the folder that the variable QUESTWRIGHT_CORPUS names. */
public class CorpusTest {

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void everyProjectPassesCheckUnedited() throws IOException {
    String corpus = System.getenv("QUESTWRIGHT_CORPUS");
    assumeNotNull(corpus);
    int checked = 0;
    try (Stream<Path> games = Files.list(Path.of(corpus))) {
      for (Path game : games.filter(Files::isDirectory).sorted().toList()) {
        Path project = folder.getRoot().toPath().resolve(game.getFileName().toString());
        Outcome imported = Outcome.of("import", game.toString(), project.toString());
        assertEquals(imported.toString(), Main.FINE, imported.status());
        Outcome outcome = Outcome.of("check", project.toString());
        assertEquals(outcome.toString(), Main.FINE, outcome.status());
        checked++;
      }
    }
    assertTrue(corpus + " holds no project ", checked > 0);
  }
}
