package org.questwright.media.codec;

import org.questwright.media.MediaException;
import org.questwright.media.font.Typeface;

/** Opens a font file of any supported format. */
public final class Fonts {
  private Fonts() {}

  /**
   * Decodes a BDF or TrueType font, told apart by content.
   *
   * @param size the height of a TrueType font's em square, in pixels
   * @param smooth whether TrueType glyphs are anti-aliased
   */
  public static Typeface read(byte[] file, int size, boolean smooth) throws MediaException {
    return Bdf.recognises(file) ? Bdf.read(file) : new TrueTypeFace(file, size, smooth);
  }
}
