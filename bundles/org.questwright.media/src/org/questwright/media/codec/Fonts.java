package org.questwright.media.codec;

import org.questwright.media.MediaException;
import org.questwright.media.font.OutlineFace;
import org.questwright.media.font.RenderOptions;
import org.questwright.media.font.Typeface;

/** Opens a font file of any supported format. */
public final class Fonts {
  private Fonts() {}

  /** Decodes a BDF, TrueType or OpenType font, told apart by content. */
  public static Typeface read(byte[] file, RenderOptions rendering) throws MediaException {
    return Bdf.recognises(file) ? Bdf.read(file) : new OutlineFace(file, rendering);
  }
}
