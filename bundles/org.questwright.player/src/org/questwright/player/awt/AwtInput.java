package org.questwright.player.awt;

import static java.util.Objects.requireNonNull;

import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.InputEvent.MouseButton;
import org.questwright.engine.port.Key;
import org.questwright.player.window.Fit;
import org.questwright.player.window.InputQueue;

/** Turns AWT's mouse and key events into the engine's. */
final class AwtInput extends MouseAdapter implements KeyListener {
  private final InputQueue queue;
  private final Supplier<Fit> fit;
  private final Runnable toggleFullScreen;

  AwtInput(InputQueue queue, Supplier<Fit> fit, Runnable toggleFullScreen) {
    this.queue = queue;
    this.fit = fit;
    this.toggleFullScreen = toggleFullScreen;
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
    KeyEvent press = requireNonNull(event);
    if (key(press) == Key.ENTER && press.isAltDown()) {
      toggleFullScreen.run();
    } else {
      queue.press(key(press), press.getKeyChar());
    }
  }

  @Override
  public void keyReleased(@Nullable KeyEvent event) {
    queue.release(key(requireNonNull(event)));
  }

  @Override
  public void keyTyped(@Nullable KeyEvent event) {
    // The press has carried the character already.
  }

  private void move(MouseEvent event) {
    queue.add(fit.get().mouseAt(event.getX(), event.getY()));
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

  private static Key key(KeyEvent event) {
    int code = event.getKeyCode();
    if (code >= KeyEvent.VK_A && code <= KeyEvent.VK_Z) {
      return Key.valueOf(Character.toString(code));
    }
    if (code >= KeyEvent.VK_0 && code <= KeyEvent.VK_9) {
      return Key.valueOf("DIGIT_" + (code - KeyEvent.VK_0));
    }
    if (code >= KeyEvent.VK_NUMPAD0 && code <= KeyEvent.VK_NUMPAD9) {
      return Key.valueOf("DIGIT_" + (code - KeyEvent.VK_NUMPAD0));
    }
    if (code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F12) {
      return Key.valueOf("F" + (code - KeyEvent.VK_F1 + 1));
    }
    boolean right = event.getKeyLocation() == KeyEvent.KEY_LOCATION_RIGHT;
    return switch (code) {
      case KeyEvent.VK_LEFT, KeyEvent.VK_KP_LEFT -> Key.LEFT;
      case KeyEvent.VK_RIGHT, KeyEvent.VK_KP_RIGHT -> Key.RIGHT;
      case KeyEvent.VK_UP, KeyEvent.VK_KP_UP -> Key.UP;
      case KeyEvent.VK_DOWN, KeyEvent.VK_KP_DOWN -> Key.DOWN;
      case KeyEvent.VK_HOME -> Key.HOME;
      case KeyEvent.VK_END -> Key.END;
      case KeyEvent.VK_PAGE_UP -> Key.PAGE_UP;
      case KeyEvent.VK_PAGE_DOWN -> Key.PAGE_DOWN;
      case KeyEvent.VK_CLEAR, KeyEvent.VK_BEGIN -> Key.PAD_CENTER;
      case KeyEvent.VK_INSERT -> Key.INSERT;
      case KeyEvent.VK_DELETE -> Key.DELETE;
      case KeyEvent.VK_SPACE -> Key.SPACE;
      case KeyEvent.VK_ENTER -> Key.ENTER;
      case KeyEvent.VK_TAB -> Key.TAB;
      case KeyEvent.VK_BACK_SPACE -> Key.BACKSPACE;
      case KeyEvent.VK_ESCAPE -> Key.ESCAPE;
      case KeyEvent.VK_SHIFT -> right ? Key.RIGHT_SHIFT : Key.LEFT_SHIFT;
      case KeyEvent.VK_CONTROL -> right ? Key.RIGHT_CONTROL : Key.LEFT_CONTROL;
      case KeyEvent.VK_ALT -> Key.ALT;
      default -> Key.OTHER;
    };
  }
}
