package org.questwright.player.awt;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.port.InputEvent.KeyChanged;
import org.questwright.engine.port.Key;

/**
 * Turns AWT's key events into the engine's. AWT reports a press and then the text that the system
 * has made of it, and the engine takes both as one event. So a press that may type waits for the
 * next event.
 */
final class Keyboard {
  private final WindowSystem system;
  private final Consumer<KeyChanged> engine;
  private final Runnable toggleFullScreen;
  private final DeadKeys deadKeys = new DeadKeys();

  /** For each key that is down, by its identity, the event that will let go of it. */
  private final Map<Long, KeyChanged> held = new HashMap<>();

  private @Nullable Keystroke waiting;
  private char highSurrogate;

  /** Whether the press was a shortcut, whose character some systems report all the same. */
  private boolean ignoresText;

  /** Whether Alt+Enter is down, whose repeats must not switch again. */
  private boolean switching;

  Keyboard(WindowSystem system, Consumer<KeyChanged> engine, Runnable toggleFullScreen) {
    this.system = system;
    this.engine = engine;
    this.toggleFullScreen = toggleFullScreen;
  }

  static boolean isText(int character) {
    return Character.isDefined(character) && !Character.isISOControl(character);
  }

  void pressed(Keystroke stroke) {
    stopWaiting();
    ignoresText = isShortcut(stroke);
    if (stroke.key() == Key.ENTER && (stroke.hasAlt() || stroke.hasAltGraph())) {
      if (!switching) {
        toggleFullScreen.run();
      }
      switching = true;
    } else if (!ignoresText && (isText(stroke.character()) || DeadKeys.isDead(stroke.code()))) {
      waiting = stroke;
    } else {
      press(stroke, 0);
    }
  }

  void typed(char unit) {
    if (Character.isHighSurrogate(unit)) {
      highSurrogate = unit;
      return;
    }
    int character =
        deadKeys.compose(
            Character.isSurrogatePair(highSurrogate, unit)
                ? Character.toCodePoint(highSurrogate, unit)
                : unit);
    if (ignoresText || !isText(character)) {
      return;
    }
    Keystroke stroke = waiting;
    waiting = null;
    if (stroke != null) {
      press(stroke, character);
    } else {
      // An input method has kept the presses to itself.
      engine.accept(new KeyChanged(Key.OTHER, true, character));
      engine.accept(new KeyChanged(Key.OTHER, false, 0));
    }
  }

  void released(Keystroke stroke) {
    stopWaiting();
    ignoresText = false;
    switching &= stroke.key() != Key.ENTER;
    if (held.containsKey(stroke.identity())) {
      KeyChanged release = held.remove(stroke.identity());
      // A twin may still be down, such as the same arrow on the number pad.
      if (!held.containsValue(release)) {
        engine.accept(release);
      }
    }
  }

  /** Lets go of all keys, since a window without the focus never hears of their release. */
  void focusLost() {
    stopWaiting();
    deadKeys.forget();
    ignoresText = false;
    switching = false;
    new LinkedHashSet<>(held.values()).forEach(engine);
    held.clear();
  }

  /** Windows reports AltGr as Ctrl and Alt, and on macOS Alt is Option. Both type. */
  private boolean isShortcut(Keystroke stroke) {
    boolean altTypes = stroke.hasAltGraph() || system == WindowSystem.MACOS;
    return stroke.hasMeta()
        || (stroke.hasControl() ? !stroke.hasAlt() : stroke.hasAlt() && !altTypes);
  }

  /** Deals with a press that has turned out to type nothing. */
  private void stopWaiting() {
    Keystroke stroke = waiting;
    waiting = null;
    if (stroke != null && DeadKeys.isDead(stroke.code())) {
      deadKeys.press(stroke.code());
    } else if (stroke != null) {
      press(stroke, 0);
    }
  }

  private void press(Keystroke stroke, int typed) {
    Key key = stroke.key();
    int symbol = stroke.symbol();
    if (key != Key.OTHER || symbol != 0 || typed != 0) {
      KeyChanged release = new KeyChanged(key, false, 0, symbol);
      // A key that repeats stays what it was when it went down, even if the layout has changed.
      KeyChanged first = held.computeIfAbsent(stroke.identity(), identity -> release);
      engine.accept(new KeyChanged(first.key(), true, typed, first.symbol()));
    }
  }
}
