package org.questwright.engine.speech;

import org.questwright.engine.actor.ActorBounds;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.Viewport;
import org.questwright.engine.world.World;
import org.questwright.model.game.Gui;
import org.questwright.model.game.SpeechStyle;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Places a line of speech over the speaker's head. Measures are pixels of the screen. */
public final class OverheadLayout {
  private static final int MARGIN = 5;
  private static final int HEADROOM = 5;
  private static final int THOUGHT_HEADROOM = 15;

  /** AGS takes any x that is further left for this one. */
  private static final int LEFTMOST = 2;

  private final World world;
  private final Screen screen;
  private final Typesetter typesetter;
  private final ActorBounds actorBounds;
  private final GuiAvoidance bars;
  private final Compatibility compatibility;

  public OverheadLayout(
      World world,
      Screen screen,
      Typesetter typesetter,
      ActorBounds actorBounds,
      GuiAvoidance bars,
      Compatibility compatibility) {
    this.world = world;
    this.screen = screen;
    this.typesetter = typesetter;
    this.actorBounds = actorBounds;
    this.bars = bars;
    this.compatibility = compatibility;
  }

  /** Puts words over the speaker's head, or in the middle if it is not in the room. */
  OverlayState place(Utterance utterance, String words) {
    CharacterState speaker = utterance.speaker();
    Viewport viewport =
        world.isHere(speaker)
            ? screen.viewportNear(
                screen.pixels(speaker.x), actorBounds.headTop(speaker), screen.pixels(speaker.y))
            : world.viewport;
    int speakerX = viewport.screenX(screen.pixels(speaker.x));
    Typesetter.Width width = width(utterance, speakerX);
    Gui bubble = utterance.thought() ? world.options.thoughtWindow : null;
    TextImage textImage =
        bubble == null
            ? typesetter.spoken(words, width, speaker.speechColor)
            : typesetter.bubble(words, width, bubble);
    int y = top(utterance, textImage, viewport.screenY(actorBounds.headTop(speaker)));
    OverlayState overlay = textImage.at(left(utterance, textImage, width.pixels(), speakerX, y), y);
    // The words stay with the room as it scrolls, unless zoom or other viewports are in play.
    if (viewport.camera == world.camera && !viewport.zooms()) {
      overlay.scrollWith(world.camera);
    }
    return overlay;
  }

  private Typesetter.Width width(Utterance utterance, int speakerX) {
    if (utterance.thought()) {
      return new Typesetter.Width(screen.pixels(world.variables.bubbleWidth), true);
    }
    if (utterance.width() > 0) {
      return new Typesetter.Width(utterance.width(), false);
    }
    int whole = screen.width();
    boolean here = world.isHere(utterance.speaker());
    if (utterance.view() == null || !here) {
      // In the styles with portraits, someone who has none keeps the whole width.
      return new Typesetter.Width(
          whole / 2 + whole / 4, !here || world.options.speechStyle == SpeechStyle.LUCASARTS);
    }
    boolean nearEdge = speakerX < whole / 4 || speakerX > whole - whole / 4;
    return new Typesetter.Width(whole / 2 + whole / 6 - (nearEdge ? whole / 5 : 0), true);
  }

  private int top(Utterance utterance, TextImage textImage, int headTop) {
    boolean placed = utterance.y() >= 0;
    if (!placed && !world.isHere(utterance.speaker())) {
      return textImage.centredY(screen);
    }
    int bottom =
        placed
            ? utterance.y()
            : headTop - screen.scaled(utterance.thought() ? THOUGHT_HEADROOM : HEADROOM);
    int y = Math.max(MARGIN, bottom) - textImage.textHeight();
    if (!compatibility.has(Quirk.SPEECH_KEEPS_MARGINS)) {
      return bars.below(Math.max(MARGIN, y));
    }
    int lowest = placed ? Integer.MAX_VALUE : screen.height() - MARGIN - textImage.textHeight();
    return Math.max(MARGIN, Math.min(lowest, bars.below(y)));
  }

  private int left(Utterance utterance, TextImage textImage, int widest, int speakerX, int y) {
    boolean placed = utterance.x() >= 0;
    boolean here = world.isHere(utterance.speaker());
    if (!here && !placed) {
      return textImage.centredX(screen);
    }
    int rightmost = screen.width() - textImage.width() - MARGIN;
    if (compatibility.has(Quirk.SPEECH_KEEPS_MARGINS)) {
      int x =
          placed
              ? utterance.x()
              : bars.beside(Math.max(LEFTMOST, speakerX) - textImage.width() / 2, y);
      return Math.max(MARGIN, Math.min(rightmost, x));
    }
    if (!here) {
      return utterance.x();
    }
    int middle =
        utterance.thought()
            ? Math.max(LEFTMOST, speakerX - widest / 2) + widest / 2
            : placed
                ? Math.max(LEFTMOST, utterance.x()) + Math.max(0, utterance.width()) / 2
                : Math.max(LEFTMOST, speakerX);
    int x = bars.beside(Math.max(0, middle - textImage.width() / 2), y);
    return x + textImage.width() >= screen.width() ? rightmost : x;
  }
}
