package org.questwright.player;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.jvm.LinkedScripts;
import org.questwright.engine.jvm.ProjectAssets;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.session.GameRunner;
import org.questwright.media.Bitmap;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.project.Project;
import org.questwright.player.awt.WindowSystem;
import org.questwright.player.core.Supervisor;
import org.questwright.player.gl.GlWindow;
import org.questwright.player.window.WindowException;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.program.GameCode;

/** Plays a game, in a window or without one, and tells the user what went wrong. */
public final class Player {
  private static final int FINE = 0;
  private static final int FAILED = 1;

  private Player() {}

  /** Starts OpenGL in the background, which takes longer than reading a game. */
  public static void prepareOpenGl() {
    GlWindow.prepare();
  }

  /** Does the same for a process that may never get a game. */
  public static void warmUpOpenGl() {
    // On macOS, the process would show in the Dock.
    if (WindowSystem.current() != WindowSystem.MACOS) {
      GlWindow.prepare();
    }
  }

  /**
   * Plays until the game quits, its window is closed or its ticks are used up.
   *
   * @param out takes the game's log
   * @param err takes errors and warnings
   * @return the exit status: 0, or 1 after an error
   */
  public static int play(
      Project project,
      GameCode code,
      PlayOptions options,
      PrintWriter out,
      PrintWriter err,
      Supervisor supervisor) {
    String title = project.game().getSettings().getTitle();
    try (PlayerFrontend session =
        options.headless
            ? new HeadlessFrontend(options, out, supervisor)
            : new WindowFrontend(title, options, out, err, supervisor)) {
      GameRunner game =
          new GameRunner(
              project,
              code,
              LinkedScripts::program,
              ProjectAssets::new,
              session,
              options.runOptions(project.game().getSettings()));
      session.attach(game, project);
      supervisor.attach(game, session);
      int status = run(game, supervisor, err);
      Path screenshot = options.screenshot;
      // The frame before a script failed helps to find out why it did.
      if (screenshot != null && (status == FINE || session.lastFrame() != null)) {
        write(session.lastFrame(), screenshot);
      }
      return supervisor.hasFailed() ? FAILED : status;
    } catch (InputException e) {
      boolean aboutSave = e.diagnostic().location().file().equals(RunOptions.SAVED_GAME);
      err.println(
          aboutSave
              ? e.diagnostic().at(Location.of(options.resumed().orElseThrow().toString()))
              : e.getMessage());
      return FAILED;
    } catch (WindowException e) {
      err.println("error: " + e.getMessage());
      err.println("To play without a window, add --headless --ticks N --screenshot F.png");
      return FAILED;
    } finally {
      err.flush();
    }
  }

  private static int run(GameRunner game, Supervisor supervisor, PrintWriter err)
      throws InputException {
    try {
      game.run(supervisor::betweenTicks);
      return FINE;
    } catch (ScriptError e) {
      e.report().forEach(err::println);
      err.flush();
      supervisor.failed(e);
      return FAILED;
    } finally {
      supervisor.ended();
    }
  }

  private static void write(@Nullable Bitmap frame, Path file) throws InputException {
    if (frame == null) {
      throw new InputException(file.toString(), "the game ended before it showed a frame");
    }
    try {
      Files.createDirectories(file.toAbsolutePath().resolve("..").normalize());
      Files.write(file, Images.toPng(frame));
    } catch (IOException e) {
      throw new InputException(file.toString(), e);
    }
  }
}
