package org.questwright.engine.speech;

import java.util.Optional;
import org.questwright.engine.actor.Bodies;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.text.Paragraph;
import org.questwright.engine.text.TextFrames;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.Options;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.Viewport;
import org.questwright.engine.world.World;
import org.questwright.model.game.DisabledGuiStyle;
import org.questwright.model.game.Gui;
import org.questwright.model.game.PortraitSide;
import org.questwright.model.game.SpeechStyle;

/** Decides where words and portraits go. Measures are pixels of the viewport. */
public final class SpeechLayout {
  private static final int MARGIN = 5;

  /** GUIs that are taller or wider than these, in low-resolution pixels, are not avoided. */
  private static final int TALLEST_BAR = 50;

  private static final int WIDEST_BAR = 280;

  // The values of game.swap_portrait.
  private static final int LEFT = 0;
  private static final int RIGHT = -1;
  private static final int SWAPPED_RIGHT = 1;
  private static final int SWAPPED_LEFT = 2;

  private final World world;
  private final Screen screen;
  private final Typesetter typesetter;
  private final TextFrames frames;
  private final Bodies bodies;
  private final Guis guis;

  public SpeechLayout(
      World world,
      Screen screen,
      Typesetter typesetter,
      TextFrames frames,
      Bodies bodies,
      Guis guis) {
    this.world = world;
    this.screen = screen;
    this.typesetter = typesetter;
    this.frames = frames;
    this.bodies = bodies;
    this.guis = guis;
  }

  /** Puts words over the speaker's head, or in the middle if it is not in the room. */
  OverlayState overhead(Utterance utterance, String words) {
    CharacterState speaker = utterance.speaker();
    boolean here = world.isHere(speaker);
    Viewport viewport =
        here
            ? screen.viewportNear(
                screen.pixels(speaker.x), bodies.headTop(speaker), screen.pixels(speaker.y))
            : world.viewport;
    int middle = here ? viewport.screenX(screen.pixels(speaker.x)) : screen.width() / 2;
    int width =
        utterance.thought()
            ? screen.pixels(world.variables.bubbleWidth)
            : utterance.width() > 0 ? utterance.width() : usualWidth(utterance, middle);
    Paragraph text = typesetter.wrap(world.options.speechFont, words, width);
    if (utterance.x() >= 0) {
      middle = utterance.x() + Math.max(0, utterance.width()) / 2;
    }
    width = utterance.width() > 0 ? width : typesetter.shrunk(text, width);
    Gui bubble = utterance.thought() ? world.options.thoughtWindow : null;
    Sheet sheet =
        bubble == null
            ? typesetter.spoken(text, width, speaker.speechColor)
            : typesetter.boxed(text, width, bubble);
    int y = typesetter.middle(sheet);
    if (here || utterance.y() >= 0) {
      int bottom =
          utterance.y() >= 0
              ? utterance.y()
              : viewport.screenY(bodies.headTop(speaker))
                  - screen.scaled(utterance.thought() ? 3 * MARGIN : MARGIN);
      y =
          belowBars(
              Math.max(
                  MARGIN + sheet.insetY(),
                  Math.min(bottom, screen.height() - MARGIN) - sheet.textHeight()));
    }
    int x = besideBars(Math.max(sheet.insetX(), middle - width / 2), y);
    int overhang = width + sheet.insetX();
    OverlayState overlay =
        sheet.at(x + overhang >= screen.width() ? screen.width() - overhang - MARGIN : x, y);
    // The words stay with the room as it scrolls, unless zoom or other viewports are in play.
    if (viewport.camera == world.camera && !viewport.zooms()) {
      overlay.x += world.camera.x;
      overlay.y += world.camera.y;
      overlay.scrolls = true;
    }
    return overlay;
  }

  /** Places a portrait, and returns the words beside it. */
  OverlayState beside(OverlayState portrait, Utterance utterance, String words, boolean voiced) {
    Gui window = world.options.speechWindow;
    int border = frames.borderLeft(window);
    boolean fullScreen = world.options.speechStyle == SpeechStyle.FULL_SCREEN;
    boolean onRight = isOnRight(utterance.speaker()) && !fullScreen;
    int face =
        fullScreen
            ? screen.width() / 2 - screen.scaled(20)
            : Math.min(portrait.picture().width(), screen.width() - screen.scaled(50));
    boolean placed = utterance.x() >= 0;
    Options options = world.options;
    int margin = options.portraitPlaced && !fullScreen ? options.portraitX : screen.scaled(10);
    int x =
        placed
            ? utterance.x() + face + screen.scaled(8)
            : margin + screen.scaled(6) + face + border;
    int width = utterance.width() > 0 ? utterance.width() - face : screen.width() * 3 / 4;
    width =
        Math.max(
            screen.scaled(20),
            placed ? width : Math.min(width, screen.width() - x - screen.scaled(MARGIN) - border));
    if (!fullScreen) {
      portrait.x = placed ? utterance.x() : margin;
      portrait.y =
          utterance.y() >= 0
              ? utterance.y()
              : options.portraitPlaced ? options.portraitY : belowBars(screen.scaled(20));
    }
    if (onRight) {
      boolean confined = placed && utterance.width() > 0;
      portrait.x =
          (confined ? utterance.x() + utterance.width() : screen.width())
              - face
              - (options.portraitPlaced && !confined ? margin : screen.scaled(MARGIN));
      x = (confined ? utterance.x() : screen.scaled(9)) + border;
    }
    Paragraph text = typesetter.wrap(world.options.speechFont, words, width);
    int used = utterance.width() > 0 ? width : typesetter.shrunk(text, width);
    Gui bubble =
        utterance.thought() && world.options.speechStyle == SpeechStyle.SIERRA
            ? world.options.thoughtWindow
            : null;
    Sheet sheet =
        bubble != null
            ? typesetter.boxed(text, used, bubble)
            : typesetter.caption(
                text,
                used,
                utterance.speaker().speechColor,
                !voiced || world.variables.noTextBackgroundWithVoice == 0);
    int y =
        fullScreen
            ? typesetter.middle(sheet)
            : portrait.y + (utterance.y() >= 0 ? 0 : frames.borderTop(window));
    return sheet.at(onRight ? x + width - used : x, y);
  }

  private int usualWidth(Utterance utterance, int speakerX) {
    int whole = screen.width();
    if (utterance.view() == null || !world.isHere(utterance.speaker())) {
      return whole * 3 / 4;
    }
    return whole / 2
        + whole / 6
        - (speakerX < whole / 4 || speakerX > whole - whole / 4 ? whole / 5 : 0);
  }

  private boolean isOnRight(CharacterState speaker) {
    Variables variables = world.variables;
    PortraitSide side = world.options.portraitSide;
    CharacterState last = world.lastSpeaker;
    world.lastSpeaker = speaker;
    if (last != speaker && side == PortraitSide.BY_POSITION) {
      Optional<CharacterState> listener =
          last != null
              ? Optional.of(last)
              : world.characters.stream()
                  .filter(other -> other != speaker && other.visible && other.room == speaker.room)
                  .findFirst();
      listener.ifPresent(other -> variables.swapPortrait = speaker.x > other.x ? RIGHT : LEFT);
    } else if (last != speaker
        && (side == PortraitSide.ALTERNATE
            || side == PortraitSide.LEFT && variables.swapPortrait > 0)) {
      variables.swapPortrait =
          variables.swapPortrait == SWAPPED_LEFT ? SWAPPED_RIGHT : SWAPPED_LEFT;
    }
    return side == PortraitSide.RIGHT
        || variables.swapPortrait == RIGHT
        || variables.swapPortrait == SWAPPED_RIGHT;
  }

  private int belowBars(int wanted) {
    int y = wanted;
    for (GuiState gui : world.guis) {
      if (isInTheWay(gui, y) && gui.height <= screen.scaled(TALLEST_BAR)) {
        y = gui.y + gui.height + 2;
      }
    }
    return y;
  }

  private int besideBars(int wanted, int y) {
    int x = wanted;
    for (GuiState gui : world.guis) {
      if (isInTheWay(gui, y)
          && gui.contains(x, y)
          && gui.x + gui.width < screen.scaled(WIDEST_BAR)) {
        x = gui.x + gui.width + 2;
      }
    }
    return x;
  }

  private boolean isInTheWay(GuiState gui, int y) {
    boolean stays = world.options.disabledGuiStyle != DisabledGuiStyle.HIDE_GUIS;
    return stays
        && guis.panels.isOpen(gui)
        && y >= gui.y
        && y < gui.y + gui.height
        && (gui.backgroundColor != 0 || gui.backgroundImage > 0);
  }

  Screen screen() {
    return screen;
  }
}
