package org.questwright.media.codec;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.LineMetrics;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.questwright.media.Mask;
import org.questwright.media.MediaException;
import org.questwright.media.font.Glyph;
import org.questwright.media.font.Typeface;

/** A TrueType font, whose glyphs the JDK rasterises when they are first needed. */
final class TrueTypeFace implements Typeface {
  private static final int MAX_SIZE = 1000;

  private final Font font;
  private final FontRenderContext context;
  private final int ascent;
  private final int height;
  private final Map<Integer, Glyph> glyphs = new HashMap<>();

  TrueTypeFace(byte[] file, int size, boolean smooth) throws MediaException {
    try {
      font =
          Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(file))
              .deriveFont((float) size);
    } catch (FontFormatException | IOException e) {
      throw new MediaException("this is not a BDF or TrueType font, or it is damaged");
    }
    if (size < 1 || size > MAX_SIZE) {
      throw new MediaException(
          "a TrueType font needs a size from 1 to " + MAX_SIZE + ", not " + size);
    }
    context = new FontRenderContext(null, smooth, false);
    LineMetrics metrics = font.getLineMetrics("", context);
    ascent = (int) Math.ceil(metrics.getAscent());
    height = ascent + (int) Math.ceil(metrics.getDescent());
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public int ascent() {
    return ascent;
  }

  @Override
  public Glyph glyph(int codePoint) {
    return Objects.requireNonNull(glyphs.computeIfAbsent(codePoint, this::rasterise));
  }

  private Glyph rasterise(int codePoint) {
    GlyphVector shape = font.createGlyphVector(context, Character.toChars(codePoint));
    int advance = Math.round(shape.getGlyphMetrics(0).getAdvanceX());
    Rectangle box = shape.getPixelBounds(context, 0, 0);
    if (box.isEmpty()) {
      return new Glyph(advance, 0, 0, new Mask(0, 0));
    }
    BufferedImage image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, context.getAntiAliasingHint());
    graphics.drawGlyphVector(shape, -box.x, -box.y);
    graphics.dispose();
    byte[] ink = (byte[]) image.getRaster().getDataElements(0, 0, box.width, box.height, null);
    return new Glyph(advance, box.x, ascent + box.y, new Mask(box.width, box.height, ink));
  }
}
