package org.questwright.engine.port;

import org.questwright.media.Mask;
import org.questwright.media.Picture;
import org.questwright.media.font.Typeface;
import org.questwright.model.diagnostic.InputException;

/** A game's pictures and fonts, by their paths in the project. The engine does its own caching. */
public interface Assets {
  boolean exists(String path);

  Picture picture(String path) throws InputException;

  Mask mask(String path) throws InputException;

  /** Opens a font; size and smoothing matter only to TrueType fonts. */
  Typeface typeface(String path, int size, boolean smooth) throws InputException;
}
