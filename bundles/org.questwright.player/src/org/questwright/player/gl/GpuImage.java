package org.questwright.player.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES2;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/** An OpenGL texture with four bytes to a pixel. */
record GpuImage(int id, int width, int height) {
  /** Makes a texture with no content yet, and leaves it bound. */
  static GpuImage create(GL2ES2 gl, int width, int height, int filter) {
    int[] id = new int[1];
    gl.glGenTextures(1, id, 0);
    gl.glBindTexture(GL.GL_TEXTURE_2D, id[0]);
    gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MIN_FILTER, filter);
    gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MAG_FILTER, filter);
    gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_WRAP_S, GL.GL_CLAMP_TO_EDGE);
    gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_WRAP_T, GL.GL_CLAMP_TO_EDGE);
    gl.glTexImage2D(
        GL.GL_TEXTURE_2D, 0, GL.GL_RGBA, width, height, 0, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, null);
    return new GpuImage(id[0], width, height);
  }

  /** Makes a buffer for {@link #write}, in the byte order that the shaders expect. */
  static IntBuffer buffer(int pixels) {
    return ByteBuffer.allocateDirect(pixels * Integer.BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asIntBuffer();
  }

  void bind(GL2ES2 gl) {
    gl.glBindTexture(GL.GL_TEXTURE_2D, id);
  }

  /** Uploads a rectangle of pixels, and leaves the texture bound. */
  void write(GL2ES2 gl, int x, int y, int columns, int rows, IntBuffer argb) {
    bind(gl);
    gl.glTexSubImage2D(
        GL.GL_TEXTURE_2D, 0, x, y, columns, rows, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, argb);
  }

  void delete(GL2ES2 gl) {
    gl.glDeleteTextures(1, new int[] {id}, 0);
  }

  long bytes() {
    return (long) width * height * Integer.BYTES;
  }
}
