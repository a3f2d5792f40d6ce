package org.questwright.workbench;

import static org.junit.Assert.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.ui.session.OpenGames;
import org.questwright.ui.session.Preferences;
import org.questwright.ui.workspace.GameProjects;

/**
 * Times Run and Debug up to the first frame, after an edit of the first room's script. {@code
 * releng/benchmark start} runs it, and names the project and the unit.
 */
public class RunBenchmark {
  private static final String TYPE = "org.questwright.ui.debug.game";
  private static final int ROUNDS = 9;

  @Rule public final Workbench workbench = new Workbench();

  @Test
  public void measure() throws Exception {
    Preferences.STORE.setValue(Preferences.SPARE_PLAYER, true);
    IProject game = GameProjects.open(Path.of(System.getProperty("questwright.project")));
    String path =
        "rooms/room%d/room%<d.asc".formatted(OpenGames.of(game).model().getPlayer().getRoom());
    TextEditorDriver editor = TextEditorDriver.open(game.getFile(path));
    String script = editor.text();
    double unit = Double.parseDouble(System.getProperty("questwright.unit"));
    Path frame = workbench.folder("frame.png");
    ILaunchConfigurationWorkingCopy settings =
        DebugPlugin.getDefault()
            .getLaunchManager()
            .getLaunchConfigurationType(TYPE)
            .newInstance(null, "benchmark");
    settings.setAttribute(TYPE + ".project", game.getName());
    // The picture is written when the frame has been shown.
    settings.setAttribute(TYPE + ".more", Map.of("ticks", "1", "screenshot", frame.toString()));
    settings.doSave();
    for (String command : List.of("Run", "Debug")) {
      long[] times = new long[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        editor.setText(script + "\nint edit%s%d;\n".formatted(command, round));
        SparePlayerTest.awaitIdlePlayer();
        times[round] =
            untilShown("org.questwright.ui.debug." + command.toLowerCase(Locale.ROOT), frame);
      }
      Arrays.sort(times);
      System.out.printf(
          Locale.ROOT,
          "RESULT %s to the first frame: %d ms, ratio %.2f, slowest %.2f%n",
          command,
          times[ROUNDS / 2],
          times[ROUNDS / 2] / unit,
          times[ROUNDS - 1] / unit);
    }
  }

  private static long untilShown(String command, Path frame) throws Exception {
    MainWindow.activate();
    Files.deleteIfExists(frame);
    long start = System.nanoTime();
    Ui.get(
        () ->
            String.valueOf(
                PlatformUI.getWorkbench()
                    .getService(IHandlerService.class)
                    .executeCommand(command, null)));
    while (!Files.exists(frame) && System.nanoTime() - start < TimeUnit.MINUTES.toNanos(1)) {
      Thread.sleep(2);
    }
    long millis = (System.nanoTime() - start) / 1_000_000;
    GameLog log = GameLog.next();
    assertEquals(0, log.exitStatus());
    DebugPlugin.getDefault().getLaunchManager().removeLaunch(log.process().getLaunch());
    return millis;
  }
}
