package org.questwright.engine.speech;

import java.util.Arrays;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.asset.Views;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.Pose;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.media.Bitmap;
import org.questwright.media.Picture;
import org.questwright.model.game.SpeechStyle;
import org.questwright.render.Canvas;
import org.questwright.render.Pixels;

/** A talking face beside the text, or alone on a black screen, which blinks now and then. */
final class Portrait {
  private static final int BLINK_DELAY = 6;
  final Pose pose = new Pose();
  final OverlayState overlay;

  /** The width of the widest frame, as far as it leaves room for words. */
  final int faceWidth;

  private final Pose blink = new Pose();
  private final CharacterState speaker;
  private final boolean fullScreen;
  private final World world;
  private final Views views;
  private final Sprites sprites;
  private int shownImage = -1;
  private int shownBlink;

  Portrait(Utterance utterance, World world, Screen screen, Views views, Sprites sprites) {
    this.world = world;
    this.views = views;
    this.sprites = sprites;
    speaker = utterance.speaker();
    fullScreen = world.options.speechStyle == SpeechStyle.FULL_SCREEN;
    pose.view = utterance.view();
    blink.view = utterance.thought() && !speaker.blinksWhileThinking ? null : speaker.blinkView;
    int width = 0;
    int height = 0;
    for (int frame = 0; frame < Views.frameCount(pose.view, 0); frame++) {
      int image = views.image(Views.frame(pose.view, 0, frame));
      width = Math.max(width, sprites.width(image));
      height = Math.max(height, sprites.height(image));
    }
    faceWidth =
        fullScreen ? width : Math.max(0, Math.min(width, screen.width() - screen.scaled(50)));
    // AGS makes the picture a pixel larger than the face, which scripts can see in its overlay.
    Bitmap picture =
        fullScreen
            ? new Bitmap(screen.width(), screen.height())
            : new Bitmap(faceWidth + 1, height + 1);
    overlay = new OverlayState(picture, 0, 0);
    paint();
  }

  void tick() {
    if (blink.animating) {
      views.tick(blink, 100);
    } else if (Views.frameCount(blink.view, 0) > 0
        && speaker.blinkInterval > 0
        && --speaker.blinkTimer <= 0) {
      speaker.blinkTimer = speaker.blinkInterval;
      Views.start(blink, 0, BLINK_DELAY, false, false);
      views.playSound(blink, 100);
    }
    paint();
  }

  private void paint() {
    int image = key(pose);
    int eyelids = blink.animating ? key(blink) : -1;
    if (image == shownImage && eyelids == shownBlink) {
      return;
    }
    shownImage = image;
    shownBlink = eyelids;
    Bitmap bitmap = overlay.picture().toBitmap();
    Arrays.fill(bitmap.pixels(), fullScreen ? Pixels.OPAQUE : 0);
    Canvas canvas = new Canvas(bitmap, world.palette);
    int top =
        fullScreen && world.options.portraitPlaced
            ? world.options.portraitY
            : fullScreen ? bitmap.height() / 2 - sprites.height(views.image(pose)) / 2 : 0;
    draw(canvas, pose, top);
    if (blink.animating) {
      draw(canvas, blink, top);
    }
    overlay.texture().changed();
  }

  private int key(Pose shown) {
    return 2 * views.image(shown) + (Views.isFlipped(shown) ? 1 : 0);
  }

  private void draw(Canvas canvas, Pose shown, int top) {
    Picture picture = sprites.texture(views.image(shown)).picture();
    canvas.draw(
        picture,
        fullScreen && world.options.portraitPlaced ? world.options.portraitX : 0,
        top,
        picture.width(),
        picture.height(),
        Views.isFlipped(shown));
  }
}
