package org.questwright.player.gl;

import com.jogamp.opengl.GL2ES2;
import java.nio.IntBuffer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Picture;
import org.questwright.render.Pixels;
import org.questwright.render.Texture;

/** Keeps a copy of each texture on the GPU, until it changes or has not been drawn for a while. */
final class TextureCache {
  /** A texture's copy. */
  private static final class Copy {
    private final List<Atlas.Tile> tiles;
    private int version;
    private long lastFrame;

    Copy(List<Atlas.Tile> tiles) {
      this.tiles = tiles;
    }
  }

  /** Twenty seconds at the usual speed, so that a paused animation is still there. */
  static final int IDLE_FRAMES = 800;

  /** Above this, textures that the last frame did not use go at once. */
  static final long BUDGET_BYTES = 128L << 20;

  private static final int SWEEP_INTERVAL = 40;

  private final GL2ES2 gl;
  private final Atlas atlas;

  /** From the least recently drawn to the most. */
  private final Map<Texture, Copy> copies = new LinkedHashMap<>(256, 0.75f, true);

  private IntBuffer staging = GpuImage.buffer(0);
  private long frame;
  private long uploads;

  TextureCache(GL2ES2 gl, int pageSize) {
    this.gl = gl;
    atlas = new Atlas(gl, pageSize);
  }

  /** Returns where a texture is, after uploading it if it is new or was drawn on. */
  List<Atlas.Tile> tilesOf(Texture texture) {
    Copy copy = copies.get(texture);
    if (copy == null) {
      copy = new Copy(atlas.allocate(texture.picture().width(), texture.picture().height()));
      copies.put(texture, copy);
      upload(texture, copy);
    } else if (copy.version != texture.version()) {
      upload(texture, copy);
    }
    copy.lastFrame = frame;
    return copy.tiles;
  }

  /** Frees what is no longer needed. Call it once the frame's quads have gone to the GPU. */
  void endFrame() {
    if (frame % SWEEP_INTERVAL == 0 || atlas.bytes() > BUDGET_BYTES) {
      for (Iterator<Copy> oldest = copies.values().iterator(); oldest.hasNext(); ) {
        Copy copy = oldest.next();
        if (frame - copy.lastFrame <= (atlas.bytes() > BUDGET_BYTES ? 0 : IDLE_FRAMES)) {
          break;
        }
        atlas.free(copy.tiles);
        oldest.remove();
      }
    }
    frame++;
  }

  long uploads() {
    return uploads;
  }

  long bytes() {
    return atlas.bytes();
  }

  private void upload(Texture texture, Copy copy) {
    for (Atlas.Tile tile : copy.tiles) {
      stage(texture, tile);
      ShelfPacker.Slot slot = tile.slot();
      tile.page().image().write(gl, slot.x(), slot.y(), tile.width(), tile.height(), staging);
    }
    copy.version = texture.version();
    uploads++;
  }

  /** Indices go up as they are, so that a change of the palette costs no upload but its own. */
  private void stage(Texture texture, Atlas.Tile tile) {
    if (staging.capacity() < tile.width() * tile.height()) {
      staging = GpuImage.buffer(tile.width() * tile.height());
    }
    staging.clear();
    Picture picture = texture.picture();
    for (int y = tile.top(); y < tile.top() + tile.height(); y++) {
      int start = y * picture.width() + tile.left();
      if (picture instanceof IndexedBitmap indexed) {
        byte[] indices = indexed.indices().values();
        for (int i = start; i < start + tile.width(); i++) {
          int index = indices[i] & 0xFF;
          staging.put(index == 0 && texture.indexZeroIsClear() ? 0 : Pixels.OPAQUE | index);
        }
      } else {
        staging.put(picture.toBitmap().pixels(), start, tile.width());
      }
    }
    staging.flip();
  }
}
