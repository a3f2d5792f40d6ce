package org.questwright.ui.app;

import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Display;

/**
 * Keeps an event loop from sleeping long. Eclipse's loop at the start waits for a flag that another
 * thread sets, and SWT drops that thread's {@link Display#wake} if it comes just before the sleep.
 * The window would then open only after some other event, seconds later.
 */
final class WakeTimer implements Runnable {
  private static final int MILLISECONDS = 10;

  private final Display display;

  private WakeTimer(Display display) {
    this.display = display;
  }

  /** Runs a loop on the UI thread, and returns its result. */
  static boolean during(Display display, BooleanSupplier loop) {
    WakeTimer timer = new WakeTimer(display);
    timer.run();
    try {
      return loop.getAsBoolean();
    } finally {
      display.timerExec(-1, timer);
    }
  }

  @Override
  public void run() {
    display.timerExec(MILLISECONDS, this);
  }
}
