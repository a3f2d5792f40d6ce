package org.questwright.engine.speech;

import org.questwright.engine.text.TextFrames;
import org.questwright.engine.world.Options;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.model.game.Gui;
import org.questwright.model.game.SpeechStyle;

/** Places a portrait and the words beside it. Measures are pixels of the screen. */
public final class PortraitLayout {
  /** The least width for the words, in low-resolution pixels. AGS would show none in less room. */
  private static final int NARROWEST = 20;

  private static final int HIGHEST_WORDS = 5;

  private final World world;
  private final Screen screen;
  private final Typesetter typesetter;
  private final TextFrames frames;
  private final GuiAvoidance bars;
  private final PortraitSides sides;

  public PortraitLayout(
      World world,
      Screen screen,
      Typesetter typesetter,
      TextFrames frames,
      GuiAvoidance bars,
      PortraitSides sides) {
    this.world = world;
    this.screen = screen;
    this.typesetter = typesetter;
    this.frames = frames;
    this.bars = bars;
    this.sides = sides;
  }

  /** Where the portrait starts, and where the words do and how wide they may be. */
  private record Columns(int portraitX, int wordsX, int width) {}

  /** Places a portrait, and returns the words beside it. */
  OverlayState place(Portrait portrait, Utterance utterance, String words, boolean voiced) {
    boolean fullScreen = world.options.speechStyle == SpeechStyle.FULL_SCREEN;
    boolean onRight = sides.chooseRight(utterance.speaker()) && !fullScreen;
    int width =
        utterance.width() > 0
            ? utterance.width() - portrait.faceWidth
            : screen.width() / 2 + screen.width() / 4;
    int face = fullScreen ? screen.width() / 2 - screen.scaled(20) : portrait.faceWidth;
    Columns columns = faceOnLeft(utterance, face, width);
    if (onRight) {
      columns = faceOnRight(utterance, face, columns.width());
    }
    width = Math.max(screen.scaled(NARROWEST), columns.width());
    TextImage textImage = paint(utterance, words, width, voiced);
    int x = columns.wordsX() + (onRight ? width - textImage.width() : 0);
    if (fullScreen) {
      return textImage.at(x, textImage.centredY(screen));
    }
    portrait.overlay.x = columns.portraitX();
    if (utterance.y() >= 0) {
      portrait.overlay.y = utterance.y();
      return textImage.at(x, Math.max(HIGHEST_WORDS, utterance.y()));
    }
    Options options = world.options;
    portrait.overlay.y = options.portraitPlaced ? options.portraitY : bars.below(screen.scaled(20));
    return textImage.at(x, portrait.overlay.y + frames.topEdge(options.speechWindow));
  }

  private Columns faceOnLeft(Utterance utterance, int face, int width) {
    if (utterance.x() >= 0) {
      return new Columns(utterance.x(), utterance.x() + face + screen.scaled(8), width);
    }
    int margin = world.options.portraitPlaced ? world.options.portraitX : screen.scaled(10);
    int x = margin + face + screen.scaled(6) + border();
    return new Columns(
        margin, x, Math.min(width, screen.width() - x - screen.scaled(5) - border()));
  }

  /** The words are no wider than they would be with the face on the left. */
  private Columns faceOnRight(Utterance utterance, int face, int width) {
    if (utterance.x() >= 0 && utterance.width() > 0) {
      return new Columns(
          utterance.x() + utterance.width() - face - screen.scaled(5),
          utterance.x() + border(),
          width);
    }
    int margin = screen.scaled(9);
    if (!world.options.portraitPlaced) {
      return new Columns(screen.width() - face - screen.scaled(5), margin + border(), width);
    }
    int x = screen.width() - face - world.options.portraitX;
    return new Columns(x, margin + border(), Math.min(width, x - 2 * margin - border()));
  }

  private TextImage paint(Utterance utterance, String words, int widest, boolean voiced) {
    Typesetter.Width width = new Typesetter.Width(widest, utterance.width() <= 0);
    SpeechStyle style = world.options.speechStyle;
    Gui bubble = world.options.thoughtWindow;
    if (bubble != null && utterance.thought() && style == SpeechStyle.SIERRA) {
      return typesetter.bubble(words, width, bubble);
    }
    boolean unboxed =
        voiced
            && world.variables.noTextBackgroundWithVoice != 0
            && style == SpeechStyle.SIERRA_WITH_BACKGROUND;
    return typesetter.caption(
        world.options.speechFont, words, width, utterance.speaker().speechColor, !unboxed);
  }

  /** AGS leaves room for the window of speech, even in the style that does not draw it. */
  private int border() {
    return frames.sideEdges(world.options.speechWindow) / 2;
  }
}
