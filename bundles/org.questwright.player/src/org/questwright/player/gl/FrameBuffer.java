package org.questwright.player.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES2;
import com.jogamp.opengl.GLException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.questwright.media.Bitmap;
import org.questwright.player.window.Letterbox;
import org.questwright.render.Pixels;

/**
 * An OpenGL frame buffer at the game's own resolution, from which the window's picture is scaled.
 */
final class FrameBuffer {
  private final GL2ES2 gl;
  private final int[] id = new int[1];
  private final int[] corners = new int[1];
  private final ShaderProgram scaler;
  private final int frameSizeUniform;
  private final int scaleUniform;
  private GpuImage image;

  FrameBuffer(GL2ES2 gl) {
    this.gl = gl;
    scaler = new ShaderProgram(gl, "scale", "corner");
    frameSizeUniform = scaler.uniform("frameSize");
    scaleUniform = scaler.uniform("scale");
    FloatBuffer square = FloatBuffer.wrap(new float[] {0, 0, 1, 0, 0, 1, 1, 1});
    gl.glGenBuffers(1, corners, 0);
    gl.glBindBuffer(GL.GL_ARRAY_BUFFER, corners[0]);
    gl.glBufferData(
        GL.GL_ARRAY_BUFFER, (long) square.capacity() * Float.BYTES, square, GL.GL_STATIC_DRAW);
    gl.glGenFramebuffers(1, id, 0);
    image = attach(1, 1);
  }

  /** Sends drawing here, onto black. */
  void begin(int width, int height) {
    if (width != image.width() || height != image.height()) {
      image.delete(gl);
      image = attach(width, height);
    }
    gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, id[0]);
    gl.glViewport(0, 0, width, height);
    gl.glClear(GL.GL_COLOR_BUFFER_BIT);
  }

  /** Draws the frame into the window, with black bars where it does not reach. */
  void show(Letterbox fit, int windowHeight, boolean smooth) {
    gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, gl.getDefaultDrawFramebuffer());
    gl.glViewport(fit.left(), windowHeight - fit.top() - fit.height(), fit.width(), fit.height());
    gl.glClear(GL.GL_COLOR_BUFFER_BIT);
    scaler.use();
    image.bind(gl);
    gl.glUniform2f(frameSizeUniform, image.width(), image.height());
    gl.glUniform2f(
        scaleUniform,
        smooth ? 1 : Math.max(1, (float) fit.width() / image.width()),
        smooth ? 1 : Math.max(1, (float) fit.height() / image.height()));
    gl.glBindBuffer(GL.GL_ARRAY_BUFFER, corners[0]);
    gl.glEnableVertexAttribArray(0);
    gl.glVertexAttribPointer(0, 2, GL.GL_FLOAT, false, 0, 0);
    gl.glDrawArrays(GL.GL_TRIANGLE_STRIP, 0, 4);
    gl.glDisableVertexAttribArray(0);
  }

  Bitmap read() {
    Bitmap frame = new Bitmap(image.width(), image.height());
    int[] pixels = frame.pixels();
    ByteBuffer rgba = ByteBuffer.allocateDirect(pixels.length * Integer.BYTES);
    gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, id[0]);
    gl.glReadPixels(0, 0, image.width(), image.height(), GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, rgba);
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = Pixels.OPAQUE | rgba.getInt(i * Integer.BYTES) >>> 8;
    }
    return frame;
  }

  private GpuImage attach(int width, int height) {
    GpuImage target = GpuImage.create(gl, width, height, GL.GL_LINEAR);
    // A texture must not be sampled while it is drawn on.
    gl.glBindTexture(GL.GL_TEXTURE_2D, 0);
    gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, id[0]);
    gl.glFramebufferTexture2D(
        GL.GL_FRAMEBUFFER, GL.GL_COLOR_ATTACHMENT0, GL.GL_TEXTURE_2D, target.id(), 0);
    if (gl.glCheckFramebufferStatus(GL.GL_FRAMEBUFFER) != GL.GL_FRAMEBUFFER_COMPLETE) {
      throw new GLException("the driver cannot draw a frame of " + width + "x" + height);
    }
    return target;
  }
}
