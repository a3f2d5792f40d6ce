package org.questwright.player.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES2;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Picture;
import org.questwright.render.ClipRect;
import org.questwright.render.Pixels;
import org.questwright.render.Quad;
import org.questwright.render.Shading;

/**
 * Collects quads and draws them in as few calls as their pages allow. Clipping is done here and
 * every effect is a vertex attribute, so nothing else ends a batch.
 */
final class QuadBatch {
  private static final int CAPACITY = 2048;
  private static final String[] ATTRIBUTES = {
    "corner", "source", "size", "color", "tint", "effect"
  };
  private static final int[] ATTRIBUTE_SIZES = {4, 2, 4, 4, 4, 3};
  private static final int VERTEX_SIZE = IntStream.of(ATTRIBUTE_SIZES).sum();

  // Where the fragment shader gets a pixel's colour.
  private static final int FROM_COLOR = 0;
  private static final int FROM_PAGE = 1;
  private static final int FROM_PALETTE = 2;

  /**
   * In place of a tint's dimming, it says that the colour is a light's and is mixed in as it is.
   */
  private static final int NO_TINT = -1;

  private final GL2ES2 gl;
  private final ShaderProgram program;
  private final int frameSizeUniform;
  private final int pageSizeUniform;
  private final int[] buffers = new int[2];
  private final float[] vertex = new float[VERTEX_SIZE];
  private final FloatBuffer vertices =
      ByteBuffer.allocateDirect(CAPACITY * 4 * VERTEX_SIZE * Float.BYTES)
          .order(ByteOrder.nativeOrder())
          .asFloatBuffer();
  private @Nullable GpuImage page;
  private int frameWidth;
  private int frameHeight;
  private long drawCalls;

  QuadBatch(GL2ES2 gl, int paletteUnit) {
    this.gl = gl;
    program = new ShaderProgram(gl, "quad", ATTRIBUTES);
    frameSizeUniform = program.uniform("frameSize");
    pageSizeUniform = program.uniform("pageSize");
    program.use();
    gl.glUniform1i(program.uniform("palette"), paletteUnit);
    gl.glUniform2f(pageSizeUniform, 1, 1);
    gl.glGenBuffers(buffers.length, buffers, 0);
    ShortBuffer triangles = ShortBuffer.allocate(CAPACITY * 6);
    for (int first = 0; first < CAPACITY * 4; first += 4) {
      for (int corner : new int[] {0, 1, 2, 2, 1, 3}) {
        triangles.put((short) (first + corner));
      }
    }
    gl.glBindBuffer(GL.GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    gl.glBufferData(
        GL.GL_ELEMENT_ARRAY_BUFFER,
        (long) triangles.capacity() * Short.BYTES,
        triangles.flip(),
        GL.GL_STATIC_DRAW);
  }

  void begin(int width, int height) {
    frameWidth = width;
    frameHeight = height;
    program.use();
    gl.glUniform2f(frameSizeUniform, width, height);
    gl.glBindBuffer(GL.GL_ARRAY_BUFFER, buffers[0]);
    gl.glBindBuffer(GL.GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    for (int i = 0, offset = 0; i < ATTRIBUTE_SIZES.length; offset += ATTRIBUTE_SIZES[i++]) {
      gl.glEnableVertexAttribArray(i);
      gl.glVertexAttribPointer(
          i,
          ATTRIBUTE_SIZES[i],
          GL.GL_FLOAT,
          false,
          VERTEX_SIZE * Float.BYTES,
          offset * Float.BYTES);
    }
  }

  /** Adds a quad of one colour. */
  void add(Quad quad) {
    setSource(0, 0);
    set(6, 1, 1, 1, 1);
    setEffects(quad, quad.color(), FROM_COLOR);
    emit(quad, 0, 0, quad.width(), quad.height());
  }

  /** Adds the part of a quad that shows one tile of its picture. */
  void add(Quad quad, Picture picture, Atlas.Tile tile) {
    GpuImage previous = page;
    if (previous != null && previous != tile.page().image()) {
      flush();
    }
    page = tile.page().image();
    int width = picture.width();
    int height = picture.height();
    // Where on the page the picture's first texel would be.
    setSource(tile.slot().x() - tile.left(), tile.slot().y() - tile.top());
    set(6, width, height, quad.width(), quad.height());
    setEffects(quad, Pixels.OPAQUE, picture instanceof IndexedBitmap ? FROM_PALETTE : FROM_PAGE);
    long from = firstShowing(tile.left(), width, quad.width());
    long to = firstShowing(tile.left() + tile.width(), width, quad.width());
    emit(
        quad,
        quad.flipped() ? quad.width() - to : from,
        firstShowing(tile.top(), height, quad.height()),
        quad.flipped() ? quad.width() - from : to,
        firstShowing(tile.top() + tile.height(), height, quad.height()));
  }

  void end() {
    flush();
    page = null;
    for (int i = 0; i < ATTRIBUTE_SIZES.length; i++) {
      gl.glDisableVertexAttribArray(i);
    }
  }

  long drawCalls() {
    return drawCalls;
  }

  /** Returns the first column or row of a quad that shows this texel or a later one. */
  private static long firstShowing(int texel, int textureSize, int quadSize) {
    return ((long) quadSize * texel + textureSize - 1) / textureSize;
  }

  private void setSource(int x, int y) {
    vertex[4] = x;
    vertex[5] = y;
  }

  /** Sets the attributes color, tint and effect, all as whole numbers. */
  private void setEffects(Quad quad, int color, int colorSource) {
    boolean tinted = quad.tintAmount() > 0;
    setColor(10, color, color >>> 24);
    setColor(
        14,
        tinted ? Shading.hue(quad.tint()) : Shading.lightColor(quad.light()),
        tinted ? Shading.tintWeight(quad.tintAmount()) : Shading.lightWeight(quad.light()));
    vertex[18] = tinted ? Shading.dimming(quad.luminance()) : NO_TINT;
    vertex[19] = colorSource;
    vertex[20] = quad.opacity();
  }

  private void setColor(int index, int rgb, int fourth) {
    set(index, rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255, fourth);
  }

  private void set(int index, float first, float second, float third, float fourth) {
    vertex[index] = first;
    vertex[index + 1] = second;
    vertex[index + 2] = third;
    vertex[index + 3] = fourth;
  }

  /** Writes the corners of a rectangle that is given relative to its quad. */
  private void emit(Quad quad, long fromX, long fromY, long toX, long toY) {
    ClipRect clipRect = quad.clip();
    long left = Math.max(quad.x() + fromX, Math.max(clipRect.left(), 0));
    long top = Math.max(quad.y() + fromY, Math.max(clipRect.top(), 0));
    long right = Math.min(quad.x() + toX, Math.min(clipRect.right(), frameWidth));
    long bottom = Math.min(quad.y() + toY, Math.min(clipRect.bottom(), frameHeight));
    if (left >= right || top >= bottom) {
      return;
    }
    if (!vertices.hasRemaining()) {
      flush();
    }
    for (int corner = 0; corner < 4; corner++) {
      long x = corner % 2 == 0 ? left : right;
      long y = corner < 2 ? top : bottom;
      set(0, x, y, quad.flipped() ? quad.width() - (x - quad.x()) : x - quad.x(), y - quad.y());
      vertices.put(vertex);
    }
  }

  private void flush() {
    int floats = vertices.position();
    if (floats == 0) {
      return;
    }
    GpuImage image = page;
    if (image != null) {
      image.bind(gl);
      gl.glUniform2f(pageSizeUniform, image.width(), image.height());
    }
    gl.glBufferData(
        GL.GL_ARRAY_BUFFER, (long) floats * Float.BYTES, vertices.flip(), GL2ES2.GL_STREAM_DRAW);
    gl.glDrawElements(GL.GL_TRIANGLES, floats / VERTEX_SIZE / 4 * 6, GL.GL_UNSIGNED_SHORT, 0);
    vertices.clear();
    drawCalls++;
  }
}
