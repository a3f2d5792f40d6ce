package org.questwright.player.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES2;
import java.nio.IntBuffer;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.Bitmap;
import org.questwright.media.Palette;
import org.questwright.player.window.Letterbox;
import org.questwright.render.DrawList;
import org.questwright.render.Quad;
import org.questwright.render.Texture;

/**
 * Turns draw lists into pixels with OpenGL, by the rules of {@link Quad}. Its context must be
 * current for every call, and frees all of its memory when it is destroyed.
 */
public final class GlRenderer {
  /**
   * The work done so far, and the memory in use now.
   *
   * @param uploads how often a texture's pixels were sent to the GPU
   */
  public record Statistics(long drawCalls, long uploads, long textureBytes) {}

  private static final int PAGE_SIZE = 2048;
  private static final int PALETTE_UNIT = 1;

  private final GL2ES2 gl;
  private final FrameBuffer frame;
  private final QuadBatch batch;
  private final TextureCache textures;
  private final GpuImage paletteImage;
  private final IntBuffer paletteColors = GpuImage.buffer(Palette.SIZE);
  private @Nullable Palette palette;

  public GlRenderer(GL2ES2 gl) {
    this.gl = gl;
    int[] maxSize = new int[1];
    gl.glGetIntegerv(GL.GL_MAX_TEXTURE_SIZE, maxSize, 0);
    textures = new TextureCache(gl, Math.min(PAGE_SIZE, maxSize[0]));
    frame = new FrameBuffer(gl);
    batch = new QuadBatch(gl, PALETTE_UNIT);
    gl.glActiveTexture(GL.GL_TEXTURE0 + PALETTE_UNIT);
    paletteImage = GpuImage.create(gl, Palette.SIZE, 1, GL.GL_NEAREST);
    gl.glActiveTexture(GL.GL_TEXTURE0);
    gl.glDisable(GL.GL_DITHER);
    gl.glBlendFunc(GL.GL_ONE, GL.GL_ONE_MINUS_SRC_ALPHA);
    gl.glClearColor(0, 0, 0, 1);
  }

  /** Draws a frame at its own resolution, out of sight. */
  public void render(DrawList list) {
    usePalette(list.palette());
    frame.begin(list.width(), list.height());
    gl.glEnable(GL.GL_BLEND);
    batch.begin(list.width(), list.height());
    for (int i = 0; i < list.size(); i++) {
      add(list.get(i));
    }
    batch.end();
    gl.glDisable(GL.GL_BLEND);
    textures.endFrame();
  }

  /** Returns the pixels of the last frame. */
  public Bitmap readFrame() {
    return frame.read();
  }

  public Statistics statistics() {
    return new Statistics(batch.drawCalls(), textures.uploads(), textures.bytes());
  }

  /** Scales the last frame into the window. */
  void show(Letterbox fit, int windowHeight, boolean smooth) {
    frame.show(fit, windowHeight, smooth);
  }

  void showBlack() {
    gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, gl.getDefaultDrawFramebuffer());
    gl.glClear(GL.GL_COLOR_BUFFER_BIT);
  }

  private void add(Quad quad) {
    Texture texture = quad.texture();
    if (quad.opacity() == 0 || quad.width() <= 0 || quad.height() <= 0) {
      return;
    }
    if (texture == null) {
      batch.add(quad);
      return;
    }
    List<Atlas.Tile> tiles = textures.tilesOf(texture);
    for (int i = 0; i < tiles.size(); i++) {
      batch.add(quad, texture.picture(), tiles.get(i));
    }
  }

  private void usePalette(Palette wanted) {
    if (wanted != palette) {
      palette = wanted;
      paletteColors.put(0, wanted.toArray());
      paletteImage.write(gl, 0, 0, Palette.SIZE, 1, paletteColors);
    }
  }
}
