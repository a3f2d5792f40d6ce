package org.questwright.player.gl;

import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLEventListener;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLProfile;
import com.jogamp.opengl.awt.GLCanvas;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Frame;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.Bitmap;
import org.questwright.player.window.Letterbox;
import org.questwright.render.DrawList;
import org.questwright.render.Texture;

/**
 * A window's frame and its canvas with an OpenGL context, which can be made before it is known what
 * they will show. JOGL draws on AWT's thread, while the caller waits.
 */
final class GlSurface {
  /** The surface that {@link #prepare} has made, or is making. */
  private static final AtomicReference<@Nullable Future<GlSurface>> PREPARED =
      new AtomicReference<>();

  final Frame frame;
  final GLCanvas canvas;

  /** It lasts as long as the canvas's context. */
  private volatile @Nullable GlRenderer renderer;

  private @Nullable GLContext context;

  /** What is to be done when JOGL next calls the {@link Painter}. */
  private volatile @Nullable Consumer<GlRenderer> job;

  private GlSurface() {
    JoglNatives.unpack();
    GLCapabilities wanted = new GLCapabilities(GLProfile.getGL2ES2());
    wanted.setDepthBits(0);
    canvas = new GLCanvas(wanted);
    // A repaint by the toolkit would swap in a buffer that nothing was drawn on.
    canvas.setAutoSwapBufferMode(false);
    canvas.addGLEventListener(new Painter());
    frame = new Frame();
    frame.add(canvas);
  }

  /** Makes a hidden surface in the background, and has the driver compile the shaders. */
  static void prepare() {
    FutureTask<GlSurface> making = new FutureTask<>(() -> new GlSurface().warmUp());
    if (PREPARED.compareAndSet(null, making)) {
      Thread thread = new Thread(making, "Starting OpenGL");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Returns the prepared surface, or else a new one. */
  static GlSurface take() {
    Future<GlSurface> prepared = PREPARED.getAndSet(null);
    try {
      return prepared == null ? new GlSurface() : prepared.get();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof InvocationTargetException) {
        // Some drivers may draw only on a window that is shown.
        return new GlSurface();
      }
      // JOGL names the true cause only the first time.
      throw new GLException(failed.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new GlSurface();
    }
  }

  GlRenderer renderer() {
    return Objects.requireNonNull(renderer);
  }

  /** Runs an action with the context current, and tells whether the canvas has a context. */
  boolean withRenderer(Consumer<GlRenderer> action) {
    job = action;
    try {
      canvas.display();
      return job == null;
    } finally {
      job = null;
    }
  }

  private GlSurface warmUp() throws InterruptedException, InvocationTargetException {
    try {
      canvas.setPreferredSize(new Dimension(1, 1));
      EventQueue.invokeAndWait(
          () -> {
            frame.pack();
            // This makes the context. JOGL calls no painter while the canvas is hidden.
            canvas.display();
            GLContext hidden = canvas.getContext();
            if (hidden != null && hidden.makeCurrent() != GLContext.CONTEXT_NOT_CURRENT) {
              try {
                drawDot(rendererOf(hidden));
              } finally {
                hidden.release();
              }
            }
          });
      return this;
    } catch (InvocationTargetException e) {
      frame.dispose();
      throw e;
    }
  }

  private void drawDot(GlRenderer current) {
    DrawList dot = new DrawList(1, 1);
    dot.draw(Texture.sprite(new Bitmap(1, 1)), 0, 0);
    current.render(dot);
    current.show(Letterbox.of(1, 1, 1, 1), 1, false);
    canvas.getGL().glFinish();
  }

  /** A canvas that is shown anew has a new context. */
  private GlRenderer rendererOf(GLContext current) {
    GlRenderer known = renderer;
    if (known == null || current != context) {
      known = new GlRenderer(current.getGL().getGL2ES2());
      renderer = known;
      context = current;
    }
    return known;
  }

  /** JOGL calls this with the context current. */
  @NonNullByDefault({})
  private final class Painter implements GLEventListener {
    @Override
    public void init(GLAutoDrawable drawable) {
      // The renderer is made when it is first needed.
    }

    @Override
    public void display(GLAutoDrawable drawable) {
      Consumer<GlRenderer> action = job;
      job = null;
      if (action != null) {
        action.accept(rendererOf(drawable.getContext()));
      }
    }

    @Override
    public void reshape(GLAutoDrawable drawable, int x, int y, int width, int height) {
      // Each frame sets its own viewport.
    }

    @Override
    public void dispose(GLAutoDrawable drawable) {
      // The renderer's textures and buffers go with the context.
    }
  }
}
