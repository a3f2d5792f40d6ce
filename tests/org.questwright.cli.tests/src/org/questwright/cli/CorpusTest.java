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
import org.questwright.engine.script.catalog.AgsVersion;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.ProjectFolder;
import org.questwright.model.project.ProjectReader;

/** Real AGS projects, from the folder that the variable QUESTWRIGHT_CORPUS names. */
public class CorpusTest {
  /** The first version whose games may use parts of the API that are not declared yet. */
  private static final AgsVersion NOT_COVERED = AgsVersion.of("3.2.2");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void everyOldProjectPassesCheckUnedited() throws IOException, InputException {
    String corpus = System.getenv("QUESTWRIGHT_CORPUS");
    assumeNotNull(corpus);
    int checked = 0;
    try (Stream<Path> games = Files.list(Path.of(corpus))) {
      for (Path game : games.filter(Files::isDirectory).sorted().toList()) {
        Path project = folder.getRoot().toPath().resolve(game.getFileName().toString());
        Outcome imported = Outcome.of("import", game.toString(), project.toString());
        assertEquals(imported.toString(), Main.FINE, imported.status());
        String version =
            ProjectReader.read(new ProjectFolder(project))
                .project()
                .game()
                .getSettings()
                .getAgsVersion();
        if (!AgsVersion.of(version).isAtLeast(NOT_COVERED)) {
          Outcome outcome = Outcome.of("check", project.toString());
          assertEquals(outcome.toString(), Main.FINE, outcome.status());
          checked++;
        }
      }
    }
    assertTrue(corpus + " holds no project of AGS 3.2.1 or older", checked > 0);
  }
}
