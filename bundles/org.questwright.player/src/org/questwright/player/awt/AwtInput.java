package org.questwright.player.awt;

import static java.util.Objects.requireNonNull;

import java.awt.Component;
import java.awt.Point;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.InputEvent.MouseButton;
import org.questwright.player.window.InputQueue;

/** Turns AWT's mouse, key and window events into the engine's. */
final class AwtInput extends MouseAdapter implements KeyListener {
  private final WindowSystem system = WindowSystem.current();
  private final InputQueue queue;
  private final Function<Point, InputEvent> mouseAt;
  private final Keyboard keyboard;

  AwtInput(InputQueue queue, Function<Point, InputEvent> mouseAt, Runnable toggleFullScreen) {
    this.queue = queue;
    this.mouseAt = mouseAt;
    keyboard = new Keyboard(system, queue::add, toggleFullScreen);
  }

  void listenTo(Window window, Component canvas) {
    canvas.addMouseListener(this);
    canvas.addMouseMotionListener(this);
    canvas.addMouseWheelListener(this);
    canvas.addKeyListener(this);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(@Nullable WindowEvent event) {
            queue.add(new InputEvent.Closed());
          }

          @Override
          public void windowDeactivated(@Nullable WindowEvent event) {
            keyboard.focusLost();
            queue.setFocused(false);
          }

          @Override
          public void windowActivated(@Nullable WindowEvent event) {
            queue.setFocused(true);
          }
        });
  }

  @Override
  public void mouseMoved(@Nullable MouseEvent event) {
    move(requireNonNull(event));
  }

  @Override
  public void mouseDragged(@Nullable MouseEvent event) {
    move(requireNonNull(event));
  }

  @Override
  public void mouseExited(@Nullable MouseEvent event) {
    // A quick move to an edge, where icon bars wait, would otherwise stop short of it.
    move(requireNonNull(event));
    queue.mouseLeft();
  }

  @Override
  public void mousePressed(@Nullable MouseEvent event) {
    button(requireNonNull(event), true);
  }

  @Override
  public void mouseReleased(@Nullable MouseEvent event) {
    button(requireNonNull(event), false);
  }

  @Override
  public void mouseWheelMoved(@Nullable MouseWheelEvent event) {
    int notches = requireNonNull(event).getWheelRotation();
    for (int i = 0; i < Math.abs(notches); i++) {
      queue.add(new InputEvent.WheelTurned(notches < 0));
    }
  }

  @Override
  public void keyPressed(@Nullable KeyEvent event) {
    keyboard.pressed(stroke(requireNonNull(event)));
  }

  @Override
  public void keyReleased(@Nullable KeyEvent event) {
    keyboard.released(stroke(requireNonNull(event)));
  }

  @Override
  public void keyTyped(@Nullable KeyEvent event) {
    keyboard.typed(requireNonNull(event).getKeyChar());
  }

  private Keystroke stroke(KeyEvent event) {
    if (event.getKeyCode() == KeyEvent.VK_ALT || event.getKeyCode() == KeyEvent.VK_F10) {
      // Windows would give the keys that follow to the window's menu.
      event.consume();
    }
    return Keystroke.of(event, system);
  }

  private void move(MouseEvent event) {
    queue.add(mouseAt.apply(event.getPoint()));
  }

  private void button(MouseEvent event, boolean down) {
    move(event);
    MouseButton button =
        switch (event.getButton()) {
          case MouseEvent.BUTTON1 -> MouseButton.LEFT;
          case MouseEvent.BUTTON2 -> MouseButton.MIDDLE;
          case MouseEvent.BUTTON3 -> MouseButton.RIGHT;
          default -> null;
        };
    if (button != null) {
      queue.add(new InputEvent.MouseButtonChanged(button, down));
    }
  }
}
