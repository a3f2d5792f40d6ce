package org.questwright.player;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Times a program as its user would, by watching the middle of an otherwise empty screen. */
final class ScreenTimer {
  /** By then a game has played its first ticks, as it would have before a player leaves it. */
  private static final int PLAY_MILLISECONDS = 2_000;

  private final Robot robot;
  private final Path cache;

  /** All programs share one cache folder, and each finds no settings or saved games. */
  ScreenTimer(Path cache) throws AWTException {
    System.setProperty("awt.robot.gtk", "false");
    robot = new Robot();
    this.cache = cache;
  }

  long millisUntilShown(List<String> command, Consumer<Process> ending)
      throws IOException, InterruptedException {
    if (showsColor()) {
      throw new IOException("the screen is not empty");
    }
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(Redirect.INHERIT);
    String own = Files.createTempDirectory(cache, "user").toString();
    builder.environment().put("XDG_CACHE_HOME", cache.toString());
    builder.environment().put("XDG_CONFIG_HOME", own);
    builder.environment().put("XDG_DATA_HOME", own);
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      while (!showsColor()) {
        if (!process.isAlive() || System.nanoTime() - start > TimeUnit.MINUTES.toNanos(1)) {
          throw new IOException(command + " has shown nothing");
        }
        Thread.sleep(5);
      }
      long millis = (System.nanoTime() - start) / 1_000_000;
      Thread.sleep(PLAY_MILLISECONDS);
      ending.accept(process);
      if (!process.waitFor(1, TimeUnit.MINUTES)) {
        throw new IOException(command + " does not end");
      }
      Thread.sleep(200);
      return millis;
    } finally {
      process.destroyForcibly();
    }
  }

  void closeWindow() {
    robot.keyPress(KeyEvent.VK_ALT);
    robot.keyPress(KeyEvent.VK_F4);
    robot.keyRelease(KeyEvent.VK_F4);
    robot.keyRelease(KeyEvent.VK_ALT);
  }

  /** The desktop is black, and a window that has drawn nothing yet is black or grey. */
  boolean showsColor() {
    Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
    Color middle = robot.getPixelColor(screen.width / 2, screen.height / 2);
    return Math.abs(middle.getRed() - middle.getBlue()) > 16;
  }
}
