package org.questwright.product;

import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;

/** A game that is killed while it saves leaves a whole save behind. */
public class KilledGameTest {
  /** Saves on every tick, or in a later run restores what is there and quits. */
  private static final String SCRIPT =
      """

      int ballast[200000];

      function repeatedly_execute()
      {
        if (Game.DoOnceOnly("look") && Game.GetSaveSlotDescription(1) != null) RestoreGameSlot(1);
        else SaveGameSlot(1, "Again");
        ballast[Random(199999)] = Random(99999);
      }

      function on_event(EventType event, int data)
      {
        if (event != eEventRestoreGame) return;
        File* proof = File.Open("restored", eFileWrite);
        QuitGame(0);
      }
      """;

  @Rule public final Terminal terminal = new Terminal().withoutDisplay();

  @Test
  public void theSaveStillRestores() throws Exception {
    terminal.questwright("new", "game").endsWith(0);
    Files.writeString(
        terminal.path("game/scripts/GlobalScript.asc"), SCRIPT, StandardOpenOption.APPEND);
    Terminal.Run saving = terminal.questwright("run", "game", "--headless", "--saves", "player");
    while (!isReplacingASave()) {
      assertTrue(saving.err(), saving.process().isAlive());
    }
    saving.process().descendants().forEach(ProcessHandle::destroyForcibly);
    saving.process().destroyForcibly().waitFor();
    terminal
        .questwright("run", "game", "--headless", "--saves", "player", "--ticks", 100)
        .endsWith(0);
    assertTrue(Files.exists(terminal.path("player/shared/restored")));
  }

  private boolean isReplacingASave() throws Exception {
    if (!Files.exists(terminal.path("player/saves/slot001.qwsave"))) {
      Thread.sleep(20);
      return false;
    }
    try (Stream<Path> files = Files.list(terminal.path("player"))) {
      return files.anyMatch(file -> file.getFileName().toString().startsWith("draft"));
    }
  }
}
