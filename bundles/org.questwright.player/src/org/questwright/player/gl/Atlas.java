package org.questwright.player.gl;

import static java.util.Objects.requireNonNull;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES2;
import java.util.ArrayList;
import java.util.List;

/**
 * A texture atlas: small pictures share pages of the GPU's memory, so that one call can draw many.
 */
final class Atlas {
  /** One OpenGL texture and who has which part of it. */
  record Page(GpuImage image, ShelfPacker shelves, boolean shared) {}

  /** A part of a picture, which is all of it unless it is larger than a page, and its place. */
  record Tile(int left, int top, int width, int height, Page page, ShelfPacker.Slot slot) {}

  private final GL2ES2 gl;
  private final int pageSize;
  private final List<Page> sharedPages = new ArrayList<>();
  private long bytes;

  Atlas(GL2ES2 gl, int pageSize) {
    this.gl = gl;
    this.pageSize = pageSize;
  }

  /** Finds room for a picture. */
  List<Tile> allocate(int width, int height) {
    List<Tile> tiles = new ArrayList<>(1);
    for (int top = 0; top < height; top += pageSize) {
      for (int left = 0; left < width; left += pageSize) {
        tiles.add(
            place(left, top, Math.min(pageSize, width - left), Math.min(pageSize, height - top)));
      }
    }
    return tiles;
  }

  void free(List<Tile> tiles) {
    for (Tile tile : tiles) {
      Page page = tile.page();
      page.shelves().giveBack(tile.slot());
      if (page.shelves().isEmpty()) {
        sharedPages.remove(page);
        page.image().delete(gl);
        bytes -= page.image().bytes();
      }
    }
  }

  long bytes() {
    return bytes;
  }

  private Tile place(int left, int top, int width, int height) {
    boolean shared = height <= pageSize / 2 && width * height <= pageSize * pageSize / 8;
    if (shared) {
      for (Page page : sharedPages) {
        ShelfPacker.Slot slot = page.shelves().take(width, height);
        if (slot != null) {
          return new Tile(left, top, width, height, page, slot);
        }
      }
    }
    // Most games fit into one smaller page, which takes a quarter of the memory.
    int side =
        sharedPages.isEmpty() && Math.max(width, height) <= pageSize / 2 ? pageSize / 2 : pageSize;
    GpuImage image =
        GpuImage.create(gl, shared ? side : width, shared ? side : height, GL.GL_NEAREST);
    Page page = new Page(image, new ShelfPacker(image.width(), image.height()), shared);
    bytes += image.bytes();
    if (shared) {
      sharedPages.add(page);
    }
    return new Tile(
        left, top, width, height, page, requireNonNull(page.shelves().take(width, height)));
  }
}
