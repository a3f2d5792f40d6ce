package org.questwright.media.font;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.Mask;
import org.questwright.media.MediaException;
import org.questwright.media.font.RenderOptions.Fitting;
import org.questwright.media.font.fit.GridFitter;
import org.questwright.media.font.opentype.OpenTypeFont;
import org.questwright.media.font.outline.CoverageRasteriser;
import org.questwright.media.font.outline.MonochromeRasteriser;
import org.questwright.media.font.outline.Outline;
import org.questwright.media.font.outline.Scale;

/**
 * A TrueType or OpenType font at one size, whose glyphs are drawn when they are first needed. A
 * damaged glyph is blank, so that it does not cost a game the whole font.
 */
public final class OutlineFace implements ScalableFace {
  private static final int MAX_SIZE = 1000;

  /** The most pixels that a glyph's picture may have. */
  private static final int MAX_PIXELS = 4 * MAX_SIZE * MAX_SIZE;

  private static final Glyph BLANK = new Glyph(0, 0, 0, new Mask(0, 0));

  private final OpenTypeFont font;
  private final RenderOptions rendering;
  private final Scale scale;
  private final GridFitter fitter;

  /** By their numbers in the font, so that all missing characters share one picture. */
  private final Map<Integer, Glyph> pictures = new ConcurrentHashMap<>();

  private final Map<Integer, Glyph> characters = new ConcurrentHashMap<>();

  public OutlineFace(byte[] file, RenderOptions rendering) throws MediaException {
    this.rendering = rendering;
    font = new OpenTypeFont(file);
    if (rendering.size() < 1 || rendering.size() > MAX_SIZE) {
      throw new MediaException(
          "a TrueType font needs a size from 1 to " + MAX_SIZE + ", not " + rendering.size());
    }
    scale = Scale.of(rendering.size(), font.unitsPerEm());
    fitter = new GridFitter(this::sample, font.unitsPerEm(), scale);
  }

  @Override
  public RenderOptions rendering() {
    return rendering;
  }

  @Override
  public int height() {
    return ascent() + descent();
  }

  @Override
  public int ascent() {
    int scaled = scale.apply(font.ascent());
    return Scale.ceilPixels(rendering.fitting() == Fitting.FULL ? Scale.round(scaled) : scaled);
  }

  @Override
  public int descent() {
    int scaled = scale.apply(-font.descent());
    return Math.abs(
        Scale.floorPixels(rendering.fitting() == Fitting.FULL ? Scale.round(scaled) : scaled));
  }

  @Override
  public int highest() {
    return Scale.divide((long) font.top() * rendering.size(), font.unitsPerEm());
  }

  @Override
  public int lowest() {
    return Scale.divide((long) -font.bottom() * rendering.size(), font.unitsPerEm());
  }

  @Override
  public Glyph glyph(int codePoint) {
    return Objects.requireNonNull(characters.computeIfAbsent(codePoint, this::find));
  }

  @Override
  public boolean has(int codePoint) {
    try {
      return font.glyph(codePoint) != 0;
    } catch (MediaException e) {
      return false;
    }
  }

  @Override
  public Optional<String> damage(int codePoint) {
    try {
      scaledOutline(font.glyph(codePoint));
      return Optional.empty();
    } catch (MediaException e) {
      return Optional.of(
          String.format("the character U+%04X cannot be drawn, as %s", codePoint, e.getMessage()));
    }
  }

  private @Nullable Outline sample(char letter) {
    try {
      return has(letter) ? font.outline(font.glyph(letter)) : null;
    } catch (MediaException e) {
      return null;
    }
  }

  private Glyph find(int codePoint) {
    try {
      int number = font.glyph(codePoint);
      Glyph glyph = pictures.get(number);
      if (glyph == null) {
        glyph = draw(scaledOutline(number));
        pictures.put(number, glyph);
      }
      return glyph;
    } catch (MediaException e) {
      return BLANK;
    }
  }

  private Outline scaledOutline(int number) throws MediaException {
    Outline design = font.outline(number);
    Outline outline =
        rendering.fitting() == Fitting.NONE ? design.scaled(scale) : fitter.fit(design);
    Outline.Bounds bounds = outline.bounds();
    if ((Scale.ceilPixels(bounds.right() - bounds.left()) + 1L)
            * (Scale.ceilPixels(bounds.top() - bounds.bottom()) + 1)
        > MAX_PIXELS) {
      throw new MediaException("its glyph has more than " + MAX_PIXELS + " pixels at this size");
    }
    return rendering.fitting() == Fitting.FULL && !font.isFixedPitch()
        ? outline
        : outline.withAdvance(scale.apply(design.advance()));
  }

  private Glyph draw(Outline outline) {
    Outline.Bounds bounds = outline.bounds();
    int left = Scale.floorPixels(bounds.left());
    int bottom = Scale.floorPixels(bounds.bottom());
    int top = Scale.ceilPixels(bounds.top());
    Mask mask = new Mask(Scale.ceilPixels(bounds.right()) - left, top - bottom);
    Outline inMask = outline.shifted(-left * Scale.PIXEL, -bottom * Scale.PIXEL);
    if (rendering.smooth()) {
      CoverageRasteriser.fill(inMask, mask);
    } else {
      MonochromeRasteriser.fill(inMask, mask);
    }
    return new Glyph(Scale.floorPixels(Scale.round(outline.advance())), left, ascent() - top, mask);
  }
}
