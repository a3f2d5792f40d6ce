package org.questwright.ui.widget;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Runs code on the UI thread once it is free. */
public final class UiThread {
  private final Widget owner;
  private final Runnable action;
  private final AtomicBoolean due = new AtomicBoolean();

  /** Makes a way to ask for an action many times, and have it run once. */
  public UiThread(Widget owner, Runnable action) {
    this.owner = owner;
    this.action = action;
  }

  /** Runs an action unless its widget is gone by then. Any thread may call this. */
  public static void on(Widget owner, Runnable action) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!owner.isDisposed()) {
              action.run();
            }
          });
    }
  }

  /** Asks for the action. Any thread may call this. */
  public void request() {
    if (!due.getAndSet(true)) {
      on(
          owner,
          () -> {
            due.set(false);
            action.run();
          });
    }
  }
}
