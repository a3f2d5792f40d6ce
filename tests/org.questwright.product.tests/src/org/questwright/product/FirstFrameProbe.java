package org.questwright.product;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Robot;
import java.awt.Toolkit;
import java.time.Instant;
import java.util.Optional;
import org.questwright.player.gl.GlWindow;
import org.questwright.player.window.GameWindow;
import org.questwright.player.window.InputQueue;
import org.questwright.player.window.WindowStyle;
import org.questwright.render.DrawList;

/**
 * Runs on the jars of an exported game, shows one orange frame, and prints the colour that the
 * screen then has. A frame that is read back from OpenGL does not tell that.
 */
public final class FirstFrameProbe {
  private FirstFrameProbe() {}

  public static void main(String[] arguments) throws Exception {
    DrawList frame = new DrawList(320, 200);
    frame.fill(Color.ORANGE.getRGB(), 0, 0, 320, 200);
    WindowStyle style = new WindowStyle("Orange", false, false, false, false, Optional.empty());
    GlWindow.prepare();
    try (GameWindow window = GlWindow.open(style, 320, 200, new InputQueue())) {
      String[] search = "xdotool search --onlyvisible --name ^Orange$".split(" ");
      while (new ProcessBuilder(search).start().waitFor() != 0) {
        Thread.sleep(20);
      }
      window.show(frame);
      Instant limit = Instant.now().plusSeconds(30);
      while (!middleOfScreen().equals(Color.ORANGE) && Instant.now().isBefore(limit)) {
        Thread.sleep(20);
      }
      System.out.printf("%08x%n", middleOfScreen().getRGB());
    }
    System.exit(0);
  }

  private static Color middleOfScreen() throws AWTException {
    Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
    return new Robot().getPixelColor(screen.width / 2, screen.height / 2);
  }
}
