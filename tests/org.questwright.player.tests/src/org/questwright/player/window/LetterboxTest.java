package org.questwright.player.window;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.questwright.engine.port.InputEvent;

/** Frames fill a window without distortion, and the mouse finds its way back. */
public class LetterboxTest {
  @Test
  public void aWideWindowGetsBarsAtTheSides() {
    assertEquals(new Letterbox(320, 200, 96, 0, 1728, 1080), Letterbox.of(320, 200, 1920, 1080));
  }

  @Test
  public void aNewWindowIsAWholeMultipleOrElseShrinks() {
    assertEquals(1280, Letterbox.onScreen(320, 200, 1920, 1080).width());
    assertEquals(900, Letterbox.onScreen(2000, 1000, 1000, 1000).width());
  }

  @Test
  public void theMouseMapsToFramePixelsAndStopsAtTheBars() {
    Letterbox fit = Letterbox.of(320, 200, 1000, 400);
    assertEquals(new InputEvent.MouseMoved(10, 1), fit.mouseAt(201, 2));
    assertEquals(new InputEvent.MouseMoved(33, 7), fit.mouseAt(fit.windowX(33), fit.windowY(7)));
    assertEquals(new InputEvent.MouseMoved(0, 199), fit.mouseAt(5, 399));
    assertEquals(new InputEvent.MouseMoved(319, 0), fit.mouseAt(999, 0));
  }
}
