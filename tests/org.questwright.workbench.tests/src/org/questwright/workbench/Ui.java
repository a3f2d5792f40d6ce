package org.questwright.workbench;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Reaches the UI thread from a test, and waits for what the workbench does in the background. */
final class Ui {
  /** Only there to end a run that hangs. */
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("questwright.patience", 90));

  private Ui() {}

  static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static <T> T get(Callable<T> question) {
    try {
      return display().syncCall(question::call);
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  static void run(Runnable action) {
    get(
        () -> {
          action.run();
          return true;
        });
  }

  /** Sends an event without waiting, as its listener may open a modal dialog. */
  static void post(Widget widget, int type, Event event) {
    display().asyncExec(() -> widget.notifyListeners(type, event));
  }

  /** Asks on the UI thread until there is an answer. */
  static <T> T await(String what, Callable<Optional<T>> search) {
    return poll(what, () -> get(search));
  }

  /** Asks on this thread until there is an answer. */
  static <T> T poll(String what, Supplier<Optional<T>> search) {
    Instant limit = Instant.now().plus(PATIENCE);
    while (Instant.now().isBefore(limit)) {
      Optional<T> found = search.get();
      if (found.isPresent()) {
        return found.get();
      }
      PlatformLog.assertNoErrors();
      LockSupport.parkNanos(Duration.ofMillis(40).toNanos());
    }
    throw new AssertionError(
        "Waited in vain for " + what + "; the dialogs say " + get(DialogWindow::describeAll));
  }

  static void until(String what, Callable<Boolean> condition) {
    await(what, () -> condition.call() ? Optional.of(true) : Optional.empty());
  }

  /** Puts something on the system's clipboard. */
  static void copy(Transfer type, Object content) {
    run(
        () -> {
          Clipboard clipboard = new Clipboard(display());
          clipboard.setContents(new Object[] {content}, new Transfer[] {type});
          clipboard.dispose();
        });
  }

  /** Returns the controls of a type within a control, in the order of their making. */
  static <T> Stream<T> all(Control within, Class<T> type) {
    Stream<T> inner =
        within instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(child -> all(child, type))
            : Stream.empty();
    return Stream.concat(Stream.of(within).filter(type::isInstance).map(type::cast), inner);
  }

  /** Returns a label as it reads on the screen, without mnemonic or shortcut. */
  static String plain(String label) {
    return LegacyActionTools.removeMnemonics(LegacyActionTools.removeAcceleratorText(label));
  }
}
