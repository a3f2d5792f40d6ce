package org.questwright.render;

import org.questwright.media.Picture;

/** A picture that renderers may keep a copy of, for as long as its version stays the same. */
public final class Texture {
  private final Picture picture;
  private final boolean indexZeroIsClear;
  private int version;

  private Texture(Picture picture, boolean indexZeroIsClear) {
    this.picture = picture;
    this.indexZeroIsClear = indexZeroIsClear;
  }

  /** Wraps a picture in which palette index 0, if it has indices, is transparent. */
  public static Texture sprite(Picture picture) {
    return new Texture(picture, true);
  }

  /** Wraps a picture in which palette index 0, if it has indices, is a colour like any other. */
  public static Texture background(Picture picture) {
    return new Texture(picture, false);
  }

  /** Returns the pixels. Indices are looked up in the frame's palette, not the picture's own. */
  public Picture picture() {
    return picture;
  }

  public boolean indexZeroIsClear() {
    return indexZeroIsClear;
  }

  public int version() {
    return version;
  }

  /** Tells renderers that the picture was drawn on. */
  public void changed() {
    version++;
  }
}
