package org.questwright.engine.gui;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.text.GameFont;
import org.questwright.engine.text.TextRenderer;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.TextControlState;
import org.questwright.engine.world.World;
import org.questwright.media.Bitmap;
import org.questwright.model.game.Alignment;
import org.questwright.render.Canvas;
import org.questwright.render.Pixels;
import org.questwright.render.Texture;

/**
 * A picture that is painted again only when it would come out differently. In each frame its
 * drawing calls are first only recorded and compared with the last frame's, so nothing has to
 * announce a change. Colours are the scripts' numbers.
 */
final class CachedPainting {
  /** The kinds of drawing call that a cached painting records. */
  private enum Stroke {
    FILL,
    FRAME,
    BEVEL,
    CHECKER,
    IMAGE,
    ALPHA,
    CLIP,
    SHEET,
    LINE,
    PARAGRAPH
  }

  private final World world;
  private final Sprites sprites;
  private final Colors colors;
  private final TextRenderer textRenderer;
  private final TextPlacing placing;
  private final ChangeDetector changeDetector = new ChangeDetector();
  private Texture texture = Texture.sprite(new Bitmap(0, 0));

  /** What is painted on, or null while strokes are only noted. */
  private @Nullable Canvas canvas;

  private int textColor;
  private int outlineColor;

  CachedPainting(Guis.Parts parts) {
    world = parts.world();
    placing = new TextPlacing(parts.game());
    sprites = parts.sprites();
    colors = parts.colors();
    textRenderer = parts.lettering();
  }

  /** Returns the picture that a painter makes of a GUI. */
  Texture render(GuiState gui, BiConsumer<CachedPainting, GuiState> painter) {
    changeDetector.note(gui.width);
    changeDetector.note(gui.height);
    if (colors.isIndexed()) {
      changeDetector.note(world.palette);
    }
    painter.accept(this, gui);
    if (changeDetector.end()) {
      canvas = new Canvas(blank(gui.width, gui.height), world.palette);
      painter.accept(this, gui);
      canvas = null;
      texture.changed();
    }
    return texture;
  }

  void fill(int color, int x, int y, int width, int height) {
    Canvas target = stroke(Stroke.FILL, color, x, y, width, height);
    if (target != null) {
      target.fill(colors.argb(color), x, y, width, height);
    }
  }

  void frame(int color, int x, int y, int width, int height, int thickness) {
    note(thickness);
    Canvas target = stroke(Stroke.FRAME, color, x, y, width, height);
    if (target != null) {
      target.frame(colors.argb(color), x, y, width, height, thickness);
    }
  }

  /** Draws an edge with one colour at the top and left, and another at the bottom and right. */
  void bevel(int upper, int lower, int x, int y, int width, int height) {
    note(lower);
    Canvas target = stroke(Stroke.BEVEL, upper, x, y, width, height);
    if (target != null) {
      target.bevel(colors.argb(upper), colors.argb(lower), x, y, width, height);
    }
  }

  void greyOut(int x, int y, int width, int height) {
    Canvas target = stroke(Stroke.CHECKER, 0, x, y, width, height);
    if (target != null) {
      target.checker(colors.argb(Colors.DARK_GREY), x, y, width, height);
    }
  }

  void image(int sprite, int x, int y) {
    image(sprite, x, y, sprites.width(sprite), sprites.height(sprite));
  }

  void image(int sprite, int x, int y, int width, int height) {
    Texture source = sprites.texture(sprite);
    note(source);
    Canvas target = stroke(Stroke.IMAGE, source.version(), x, y, width, height);
    if (target != null) {
      target.draw(source.picture(), x, y, width, height, false);
    }
  }

  /** Makes what is painted so far as translucent as a sprite at the top left is. */
  void takeAlpha(int sprite) {
    Canvas target = stroke(Stroke.ALPHA, sprite, 0, 0, 0, 0);
    if (target != null) {
      Bitmap source = sprites.texture(sprite).picture().toBitmap();
      Bitmap bitmap = target.bitmap();
      for (int y = 0; y < source.height(); y++) {
        for (int x = 0; x < source.width(); x++) {
          bitmap.set(x, y, source.get(x, y) & Pixels.OPAQUE | bitmap.get(x, y) & 0xFFFFFF);
        }
      }
    }
  }

  void clip(int x, int y, int width, int height) {
    Canvas target = stroke(Stroke.CLIP, 0, x, y, width, height);
    if (target != null) {
      target.clip(x, y, width, height);
    }
  }

  void clip(Box box) {
    clip(box.x(), box.y(), box.width(), box.height());
  }

  void unclip() {
    clip(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  /** Chooses the colours of the text that follows. An outline of -1 has the game's usual one. */
  void ink(int color, int outline) {
    textColor = color;
    outlineColor = outline < 0 ? world.variables.shadowColor : outline;
    note(outlineColor);
  }

  /** Draws one line in the font of a control, aligned in a rectangle. */
  void line(TextControlState control, String text, Alignment alignment, Box box) {
    Canvas target = text(Stroke.LINE, control, text, alignment, box);
    if (target != null) {
      GameFont font = textRenderer.font(control.font);
      int top = placing.down(alignment, box.height(), placing.height(font, text));
      write(target, control, text, alignment, box, top);
    }
  }

  /** Draws a text that is wrapped to a rectangle's width, as far as its lines start in it. */
  void paragraph(TextControlState control, String text, Box box) {
    Alignment alignment = control.alignment;
    Canvas target = text(Stroke.PARAGRAPH, control, text, alignment, box);
    if (target != null) {
      List<String> lines = textRenderer.wrap(control.font, text, box.width()).lines();
      placing
          .lineTops(textRenderer.font(control.font), lines.size(), alignment, box.height())
          .forEach((line, top) -> write(target, control, lines.get(line), alignment, box, top));
    }
  }

  /** Has what follows painted on a sheet of its own, until {@link #endSheet}. */
  void beginSheet() {
    Canvas target = stroke(Stroke.SHEET, 0, 0, 0, 0, 0);
    if (target != null) {
      canvas =
          new Canvas(new Bitmap(target.bitmap().width(), target.bitmap().height()), world.palette);
    }
  }

  /** Lays the sheet that was begun last on the picture, as transparent as a percentage says. */
  void endSheet(int transparency) {
    Canvas sheet = stroke(Stroke.SHEET, transparency, 0, 0, 0, 0);
    if (sheet != null) {
      int[] pixels = sheet.bitmap().pixels();
      Arrays.setAll(
          pixels,
          at -> (pixels[at] >>> 24) * (100 - transparency) / 100 << 24 | pixels[at] & 0xFFFFFF);
      Canvas target = new Canvas(texture.picture().toBitmap(), world.palette);
      target.draw(sheet.bitmap(), 0, 0, sheet.bitmap().width(), sheet.bitmap().height(), false);
      canvas = target;
    }
  }

  private @Nullable Canvas text(
      Stroke kind, TextControlState control, String text, Alignment alignment, Box box) {
    note(textRenderer.font(control.font));
    note(text);
    note(alignment.ordinal());
    note(isReversed(control) ? 1 : 0);
    return stroke(kind, textColor, box.x(), box.y(), box.width(), box.height());
  }

  private void write(
      Canvas target, TextControlState control, String line, Alignment alignment, Box box, int top) {
    GameFont font = textRenderer.font(control.font);
    font.draw(
        target,
        isReversed(control) ? new StringBuilder(line).reverse().toString() : line,
        box.x() + placing.across(alignment, box.width(), font.width(line)),
        box.y() + top,
        colors.argb(textColor),
        colors.argb(outlineColor));
  }

  private @Nullable Canvas stroke(Stroke kind, int detail, int x, int y, int width, int height) {
    note(kind.ordinal());
    note(detail);
    note(x);
    note(y);
    note(width);
    note(height);
    return canvas;
  }

  private void note(int number) {
    if (canvas == null) {
      changeDetector.note(number);
    }
  }

  private void note(Object object) {
    if (canvas == null) {
      changeDetector.note(object);
    }
  }

  private Bitmap blank(int width, int height) {
    Bitmap bitmap = texture.picture().toBitmap();
    if (bitmap.width() == width && bitmap.height() == height) {
      Arrays.fill(bitmap.pixels(), 0);
    } else {
      bitmap = new Bitmap(width, height);
      texture = Texture.sprite(bitmap);
    }
    return bitmap;
  }

  /** Tells whether a control's text reads from right to left. */
  boolean isReversed(TextControlState control) {
    return world.options.rightToLeft && placing.followsDirection(control);
  }
}
