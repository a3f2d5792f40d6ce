package org.questwright.engine.text;

import java.util.Optional;
import org.questwright.media.Mask;
import org.questwright.media.font.Glyph;
import org.questwright.media.font.RenderOptions;
import org.questwright.media.font.ScalableFace;

/**
 * A font of size 10 with 11 rows above its baseline and 4 below, whose letters are 7 high. It has
 * the characters up to 255, each with its code as its advance, and its tilde is damaged.
 */
record StubFace(boolean smooth) implements ScalableFace {
  @Override
  public RenderOptions rendering() {
    return new RenderOptions(10, smooth, RenderOptions.Fitting.FULL);
  }

  @Override
  public int height() {
    return 15;
  }

  @Override
  public int ascent() {
    return 11;
  }

  @Override
  public int descent() {
    return 4;
  }

  @Override
  public int highest() {
    return 13;
  }

  @Override
  public int lowest() {
    return 5;
  }

  @Override
  public Glyph glyph(int codePoint) {
    return new Glyph(has(codePoint) ? codePoint : 1, 0, 4, new Mask(4, 7));
  }

  @Override
  public boolean has(int codePoint) {
    return codePoint <= 255;
  }

  @Override
  public Optional<String> damage(int codePoint) {
    return Optional.of("damaged").filter(cause -> codePoint == '~');
  }
}
