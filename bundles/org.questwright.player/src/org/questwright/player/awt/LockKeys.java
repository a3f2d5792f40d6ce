package org.questwright.player.awt;

import java.awt.AWTError;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import org.questwright.engine.port.Frontend;

/** Reads whether Caps Lock, Num Lock and Scroll Lock are on. */
public final class LockKeys {
  private LockKeys() {}

  /** Tells whether a key is on. One that this system does not report is off. */
  public static boolean isOn(Frontend.Lock lock) {
    try {
      return Toolkit.getDefaultToolkit()
          .getLockingKeyState(
              switch (lock) {
                case CAPS -> KeyEvent.VK_CAPS_LOCK;
                case NUM -> KeyEvent.VK_NUM_LOCK;
                case SCROLL -> KeyEvent.VK_SCROLL_LOCK;
              });
    } catch (UnsupportedOperationException | AWTError | LinkageError unknown) {
      return false;
    }
  }
}
