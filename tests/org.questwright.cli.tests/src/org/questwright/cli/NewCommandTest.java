package org.questwright.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** New games in other resolutions than their templates'. */
public class NewCommandTest {
  /** The engine's margins around speech and overlays are fixed, so those move a little. */
  private static final int ABOVE_HINT = 175;

  private static final int BELOW_SPEECH = 90;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void anEnlargedTemplateLooksAndPlaysAsBefore() throws Exception {
    for (String template : List.of("starter", "sierra", "verb-coin", "nine-verbs")) {
      Path large = make(template, "960x600");
      Outcome checked = Outcome.of("check", large.toString());
      assertTrue(
          checked.out().toString(), checked.out().toString().contains("0 errors, 0 warnings"));
      Outcome played = Outcome.of("test", large.toString());
      assertEquals(played.out().toString(), Main.FINE, played.status());

      BufferedImage before = firstFrame(make(template, "320x200"));
      BufferedImage after = firstFrame(large);
      assertEquals(960, after.getWidth());
      long different =
          IntStream.range(320 * BELOW_SPEECH, 320 * ABOVE_HINT)
              .filter(
                  at ->
                      !isNear(before.getRGB(at % 320, at / 320), after, at % 320 * 3, at / 320 * 3))
              .count();
      assertTrue(template + ": " + different, different < 100);
    }
  }

  @Test
  public void scriptsGetTheirLengthsWithoutTheMarks() throws Exception {
    assertTrue(
        Files.readString(make("starter", "640x400").resolve("rooms/room2/room2.asc"))
            .contains("player.ChangeRoom(1, 612, 292);"));
    assertTrue(
        Files.readString(make("starter", "320x200").resolve("rooms/room2/room2.asc"))
            .contains("player.ChangeRoom(1, 306, 146);"));
  }

  @Test
  public void theEmptyTemplateTakesAnyResolution() throws Exception {
    assertEquals(720, firstFrame(make("empty", "1280x720")).getHeight());
  }

  @Test
  public void aResolutionThatTheArtDoesNotFitIsRefused() {
    Path game = folder.getRoot().toPath().resolve("game");
    Outcome refused = Outcome.of("new", game.toString(), "--resolution", "800x600");
    assertTrue(refused.err().toString(), refused.err().toString().contains("320 × 200, 640 × 400"));
    assertFalse(Files.exists(game));
  }

  /** The engine's margins and centring may put a text one of the old pixels aside. */
  private static boolean isNear(int color, BufferedImage picture, int x, int y) {
    return IntStream.range(0, 9)
        .anyMatch(
            step ->
                picture.getRGB(
                        Math.min(959, Math.max(0, x - 2 + step % 3 * 3)),
                        Math.min(599, y - 2 + step / 3 * 3))
                    == color);
  }

  private Path make(String template, String resolution) {
    Path game = folder.getRoot().toPath().resolve(template + resolution);
    Outcome made =
        Outcome.of("new", game.toString(), "--template", template, "--resolution", resolution);
    assertEquals(made.err().toString(), Main.FINE, made.status());
    return game;
  }

  private static BufferedImage firstFrame(Path game) throws IOException {
    Path picture = game.resolveSibling(game.getFileName() + ".png");
    Outcome.of(
        "run", game.toString(), "--headless", "--ticks", "30", "--screenshot", picture.toString());
    return ImageIO.read(picture.toFile());
  }
}
