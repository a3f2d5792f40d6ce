package org.questwright.media.font;

import java.util.Optional;

/** A font that is drawn from outlines, at one size. Measures are in pixels. */
public interface ScalableFace extends Typeface {
  RenderOptions rendering();

  /** Returns how far a line reaches below the baseline. */
  int descent();

  /** Returns how far above the baseline the highest glyph reaches, as the file states it. */
  int highest();

  /** Returns how far below the baseline the lowest glyph reaches, as the file states it. */
  int lowest();

  /** Tells whether the font has a glyph of its own for a character. */
  boolean has(int codePoint);

  /** Says why a character is blank, if that is because the font is damaged. */
  Optional<String> damage(int codePoint);
}
