package org.questwright.engine.text;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.world.BorderPiece;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.TextWindowState;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.media.Bitmap;
import org.questwright.media.Picture;
import org.questwright.model.game.Gui;
import org.questwright.model.game.TextWindow;
import org.questwright.render.Canvas;
import org.questwright.script.runtime.ScriptError;

/** Paints the boxes behind texts: the plain white one, or a text window of the game's. */
public final class TextFrames {
  /** The room between a text and the edge of the plain box. */
  public static final int PADDING = 3;

  /**
   * The painted background of a text, before the text is drawn on it.
   *
   * @param left where the text is to start
   * @param textColor a colour number
   */
  public record Box(Canvas canvas, int left, int top, int textColor) {}

  private final World world;
  private final ThingIndex thingIndex;
  private final Sprites sprites;
  private final Colors colors;

  public TextFrames(World world, ThingIndex thingIndex, Sprites sprites, Colors colors) {
    this.world = world;
    this.thingIndex = thingIndex;
    this.sprites = sprites;
    this.colors = colors;
  }

  /** Paints a box around room for a text. Any GUI but a text window gives the plain box. */
  public Box paint(@Nullable Gui gui, int textWidth, int textHeight) {
    if (!(gui instanceof TextWindow window)) {
      Canvas canvas = blank(textWidth + 2 * PADDING, textHeight + 2 * PADDING);
      Bitmap bitmap = canvas.bitmap();
      canvas.fill(colors.argb(Colors.WHITE), 0, 0, bitmap.width(), bitmap.height());
      canvas.frame(colors.argb(Colors.BLACK), 0, 0, bitmap.width(), bitmap.height(), 1);
      return new Box(canvas, PADDING, PADDING, Colors.BLACK);
    }
    TextWindowState state = stateOf(window);
    int left = sprites.width(state.sprite(BorderPiece.TOP_LEFT));
    int top = sprites.height(state.sprite(BorderPiece.TOP_LEFT));
    int width = textWidth + 2 * state.padding;
    int height = textHeight + 2 * state.padding;
    Canvas canvas =
        blank(
            left + width + Math.max(left, sprites.width(state.sprite(BorderPiece.RIGHT))),
            top + height + Math.max(top, sprites.height(state.sprite(BorderPiece.BOTTOM))));
    paintBackground(canvas, state, left, top, width, height);
    paintBorder(canvas, state, left, top, width, height);
    return new Box(canvas, left + state.padding, top + state.padding, state.textColor);
  }

  /** Returns a transparent canvas. */
  public Canvas blank(int width, int height) {
    if ((long) width * height > Picture.MAX_PIXELS) {
      throw new ScriptError("a text box cannot be " + width + "x" + height + " pixels");
    }
    return new Canvas(new Bitmap(Math.max(1, width), Math.max(1, height)), world.palette);
  }

  /** Returns the room between a text and the edge or border of its box. */
  public int padding(@Nullable Gui gui) {
    return gui instanceof TextWindow window ? stateOf(window).padding : PADDING;
  }

  /** Returns the width of a box's left and right edges together. */
  public int sideEdges(@Nullable Gui gui) {
    return gui instanceof TextWindow window
        ? sprites.width(stateOf(window).sprite(BorderPiece.LEFT))
            + sprites.width(stateOf(window).sprite(BorderPiece.RIGHT))
        : 0;
  }

  /** Returns the height of a box's top edge, which may be less than that of its corners. */
  public int topEdge(@Nullable Gui gui) {
    return gui instanceof TextWindow window
        ? sprites.height(stateOf(window).sprite(BorderPiece.TOP))
        : 0;
  }

  /** Returns how far a box's border reaches to the left of its padding. */
  public int borderLeft(@Nullable Gui gui) {
    return gui instanceof TextWindow window
        ? sprites.width(stateOf(window).sprite(BorderPiece.TOP_LEFT))
        : 0;
  }

  public int borderTop(@Nullable Gui gui) {
    return gui instanceof TextWindow window
        ? sprites.height(stateOf(window).sprite(BorderPiece.TOP_LEFT))
        : 0;
  }

  private void paintBackground(
      Canvas canvas, TextWindowState state, int x, int y, int width, int height) {
    if (state.backgroundColor != 0) {
      canvas.fill(colors.argb(state.backgroundColor), x, y, width, height);
    }
    int image = state.backgroundImage;
    if (image > 0) {
      // The picture reaches halfway under the border, whose inner side may be ragged.
      int across = sprites.width(state.sprite(BorderPiece.LEFT)) / 2;
      int down = sprites.height(state.sprite(BorderPiece.TOP)) / 2;
      canvas.tile(picture(image), x - across, y - down, width + 2 * across, height + 2 * down);
    }
  }

  private void paintBorder(
      Canvas canvas, TextWindowState state, int x, int y, int width, int height) {
    Picture left = picture(state.sprite(BorderPiece.LEFT));
    Picture right = picture(state.sprite(BorderPiece.RIGHT));
    Picture top = picture(state.sprite(BorderPiece.TOP));
    Picture bottom = picture(state.sprite(BorderPiece.BOTTOM));
    canvas.tile(left, x - left.width(), y, left.width(), height);
    canvas.tile(right, x + width, y, right.width(), height);
    canvas.tile(top, x, y - top.height(), width, top.height());
    canvas.tile(bottom, x, y + height, width, bottom.height());
    canvas.draw(picture(state.sprite(BorderPiece.TOP_LEFT)), 0, 0);
    canvas.draw(
        picture(state.sprite(BorderPiece.TOP_RIGHT)),
        x + width,
        y - sprites.height(state.sprite(BorderPiece.TOP_RIGHT)));
    canvas.draw(
        picture(state.sprite(BorderPiece.BOTTOM_LEFT)),
        x - sprites.width(state.sprite(BorderPiece.BOTTOM_LEFT)),
        y + height);
    canvas.draw(picture(state.sprite(BorderPiece.BOTTOM_RIGHT)), x + width, y + height);
  }

  private TextWindowState stateOf(TextWindow window) {
    return (TextWindowState) thingIndex.guis.get(window.getNumber());
  }

  private Picture picture(int sprite) {
    return sprites.texture(sprite).picture();
  }
}
