package org.questwright.product;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;

/** OpenGL and software draw the same picture of a scene that is full of effects. */
public class RenderersTest {
  /** How a graphics driver rounds a blend is its own affair. */
  private static final int TOLERANCE = 1;

  private static final String EFFECTS =
      """

      Overlay* glass;

      function repeatedly_execute_always()
      {
        if (!Game.DoOnceOnly("effects")) return;
        player.Tint(255, 40, 0, 60, 80);
        player.ManualScaling = true;
        player.Scaling = 173;
        player.Loop = 1;
        cBarnaby.Transparency = 35;
        cBarnaby.ManualScaling = true;
        cBarnaby.Scaling = 61;
        oGull.Tint(0, 0, 100, 50, 100);
        glass = Overlay.CreateGraphical(-3, 20, oGull.Graphic, true);
        gQuit.Visible = true;
        gQuit.Transparency = 50;
        TintScreen(10, 20, 60);
        ShakeScreenBackground(4, 5, 100);
      }
      """;

  private static final String OPAQUE_EFFECTS =
      """

      function repeatedly_execute_always()
      {
        if (!Game.DoOnceOnly("effects")) return;
        player.Tint(90, 40, 10, 60, 80);
        player.ManualScaling = true;
        player.Scaling = 173;
        player.Loop = 1;
        cBarnaby.ManualScaling = true;
        cBarnaby.Scaling = 61;
        oGull.Tint(0, 0, 0, 35, 90);
        region[0].LightLevel = -40;
      }
      """;

  @Rule public final Terminal terminal = new Terminal();

  @Test
  public void tintsScalingAndTransparencyAgree() throws Exception {
    assertAgree(EFFECTS, TOLERANCE);
  }

  @Test
  public void tintsAndScalingAloneAgreeExactly() throws Exception {
    assertAgree(OPAQUE_EFFECTS, 0);
  }

  private void assertAgree(String script, int tolerance) throws Exception {
    terminal.questwright("new", "game").endsWith(0);
    Files.writeString(
        terminal.path("game/rooms/room1/room1.asc"), script, StandardOpenOption.APPEND);
    int[] software = frame("--headless");
    int[] openGl = frame("--renderer=opengl");
    assertTrue("the picture shows a room", IntStream.of(software).distinct().count() > 50);
    for (int at = 0; at < software.length; at++) {
      for (int shift = 0; shift < 24; shift += 8) {
        assertEquals(
            "pixel " + at, software[at] >> shift & 0xFF, openGl[at] >> shift & 0xFF, tolerance);
      }
    }
  }

  private int[] frame(String renderer) throws Exception {
    terminal
        .questwright(
            "run", "game", renderer, "--seed", 1, "--ticks", 41, "--screenshot", "frame.png")
        .endsWith(0);
    return terminal.pixels("frame.png");
  }
}
