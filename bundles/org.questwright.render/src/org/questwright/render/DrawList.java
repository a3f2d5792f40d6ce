package org.questwright.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.Palette;

/**
 * A frame: quads from back to front over opaque black. It is refilled, so ticks allocate nothing.
 */
public final class DrawList {
  private final int width;
  private final int height;
  private final List<Quad> quads = new ArrayList<>();
  private int size;
  private Palette palette = new Palette();
  private ClipRect clipRect = ClipRect.NONE;

  public DrawList(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** Empties the list for a frame whose indexed textures use this palette. */
  public void begin(Palette framePalette) {
    size = 0;
    palette = framePalette;
    clipRect = ClipRect.NONE;
  }

  /** Confines the quads that are added from now on, as a viewport does. */
  public void clip(ClipRect area) {
    clipRect = area;
  }

  /** Adds a texture at its own size. */
  public Quad draw(Texture texture, int x, int y) {
    return draw(texture, x, y, texture.picture().width(), texture.picture().height());
  }

  public Quad draw(Texture texture, int x, int y, int quadWidth, int quadHeight) {
    Quad quad = add(texture, 0);
    quad.place(x, y, quadWidth, quadHeight);
    return quad;
  }

  public Quad fill(int argb, int x, int y, int quadWidth, int quadHeight) {
    Quad quad = add(null, argb);
    quad.place(x, y, quadWidth, quadHeight);
    return quad;
  }

  /** Drops the quads after the first few, so that a frame can be shown with another ending. */
  public void truncate(int newSize) {
    size = Math.min(size, newSize);
    clipRect = ClipRect.NONE;
  }

  /** Moves all quads down. */
  public void shift(int distance) {
    for (int i = 0; i < size; i++) {
      Quad quad = quads.get(i);
      quad.place(quad.x(), quad.y() + distance, quad.width(), quad.height());
    }
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Returns the palette, which is the same object for as long as no colour changes. */
  public Palette palette() {
    return palette;
  }

  public int size() {
    return size;
  }

  public Quad get(int index) {
    return quads.get(Objects.checkIndex(index, size));
  }

  private Quad add(@Nullable Texture texture, int argb) {
    if (size == quads.size()) {
      quads.add(new Quad());
    }
    Quad quad = quads.get(size++);
    quad.reset(texture, argb, clipRect);
    return quad;
  }
}
