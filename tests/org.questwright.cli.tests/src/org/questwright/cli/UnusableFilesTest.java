package org.questwright.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The commands say when a file cannot be used or written, and their status says so too. */
public class UnusableFilesTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  private Path game;

  @Before
  public void makeAGame() {
    game = temporary.getRoot().toPath().resolve("game");
    assertEquals(Main.FINE, Outcome.of("new", game.toString(), "--template", "empty").status());
  }

  @Test
  public void checkAndExportRefuseAPictureThatCannotBeRead() throws IOException {
    Files.writeString(game.resolve("rooms/room1/background0.png"), "");
    Path out = game.resolveSibling("out");
    for (Outcome outcome :
        List.of(
            Outcome.of("check", game.toString()),
            Outcome.of("export", game.toString(), "--out", out.toString()))) {
      assertEquals(Main.BAD_INPUT, outcome.status());
      assertTrue(
          outcome.err().toString(),
          outcome.err().contains("rooms/room1/background0.png: error: the file is empty"));
    }
    assertFalse(Files.exists(out));
  }

  @Test
  public void aRecordingThatCannotBeWrittenFailsTheRun() {
    Path blocked = game.resolve("game.qw/r.play");
    Outcome run =
        Outcome.of(
            "run",
            game.toString(),
            "--headless",
            "--ticks",
            "3",
            "--saves",
            game.resolveSibling("saves").toString(),
            "--record",
            blocked.toString());
    assertEquals(Main.BAD_INPUT, run.status());
    assertTrue(run.err().toString(), run.err().get(0).startsWith(blocked + ": error: "));
  }
}
