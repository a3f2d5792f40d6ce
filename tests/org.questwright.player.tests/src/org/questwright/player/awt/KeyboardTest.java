package org.questwright.player.awt;

import static java.awt.event.InputEvent.ALT_DOWN_MASK;
import static java.awt.event.InputEvent.CTRL_DOWN_MASK;
import static java.awt.event.InputEvent.META_DOWN_MASK;
import static java.awt.event.KeyEvent.CHAR_UNDEFINED;
import static java.awt.event.KeyEvent.KEY_LOCATION_NUMPAD;
import static java.awt.event.KeyEvent.KEY_LOCATION_STANDARD;
import static org.junit.Assert.assertEquals;

import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.questwright.engine.port.InputEvent.KeyChanged;
import org.questwright.engine.port.Key;

/** The engine's events for the sequences of AWT's that each system sends. */
public class KeyboardTest {
  private static final Keystroke E = stroke(KeyEvent.VK_E, 18, 'e', 'e', 0);
  private static final Keystroke ACUTE = stroke(KeyEvent.VK_DEAD_ACUTE, 13, '´', '´', 0);

  private final List<KeyChanged> events = new ArrayList<>();
  private int switches;
  private Keyboard keyboard = on(WindowSystem.X11);

  @Test
  public void aDeadKeyComposesWhetherOrNotTheSystemDoes() {
    tap(ACUTE, "");
    tap(E, "e");
    tap(ACUTE, "");
    tap(E, "é");
    tap(E, "e");
    assertEquals("E:é E:é E:e", presses());
  }

  @Test
  public void aDeadKeyAndASpaceTypeTheAccent() {
    tap(stroke(KeyEvent.VK_DEAD_CIRCUMFLEX, 41, '^', '^', 0), "");
    tap(stroke(KeyEvent.VK_SPACE, 57, ' ', ' ', 0), " ");
    assertEquals("SPACE:^", presses());
  }

  @Test
  public void theShiftedSignOfADeadKeyIsText() {
    tap(stroke(KeyEvent.VK_DEAD_CIRCUMFLEX, 41, '^', '°', 0), "°");
    tap(E, "e");
    assertEquals("OTHER:° E:e", presses());
  }

  @Test
  public void textFromAnInputMethodNeedsNoKey() {
    "語😀".chars().forEach(unit -> keyboard.typed((char) unit));
    assertEquals("OTHER:語 OTHER:😀", presses());
  }

  @Test
  public void latinKeysGoByTheirLabelsAndTheRestByPosition() {
    assertEquals(Key.A, stroke(KeyEvent.VK_Q, 16, 'a', 'a', 0).key());
    assertEquals(Key.DIGIT_2, stroke(KeyEvent.VK_UNDEFINED, 3, 'é', 'é', 0).key());
    assertEquals(Key.A, stroke(KeyEvent.VK_UNDEFINED, 30, 'ф', 'ф', 0).key());
    assertEquals(Key.S, stroke(KeyEvent.VK_UNDEFINED, 31, 'σ', 'σ', 0).key());
    assertEquals(',', stroke(KeyEvent.VK_UNDEFINED, 51, 'б', 'б', 0).symbol());
    assertEquals('ö', stroke(KeyEvent.VK_UNDEFINED, 39, 'ö', 'Ö', 0).symbol());
  }

  @Test
  public void altGrTypesOnWindowsAndAltDoesNot() {
    keyboard = on(WindowSystem.WINDOWS);
    tap(stroke(KeyEvent.VK_E, 18, 'e', '€', CTRL_DOWN_MASK | ALT_DOWN_MASK), "€");
    tap(stroke(KeyEvent.VK_A, 30, 'ф', 'ф', ALT_DOWN_MASK), "ф");
    assertEquals("E:€ A", presses());
  }

  @Test
  public void optionTypesOnMacOsAndCommandDoesNot() {
    keyboard = on(WindowSystem.MACOS);
    tap(stroke(KeyEvent.VK_L, 0, 0, '@', ALT_DOWN_MASK), "@");
    tap(stroke(KeyEvent.VK_L, 0, 0, 'l', META_DOWN_MASK), "l");
    assertEquals("L:@ L", presses());
  }

  @Test
  public void aKeyComesUpAsWhatItWentDownAs() {
    keyboard.pressed(stroke(KeyEvent.VK_A, 16, 'a', 'a', 0));
    keyboard.typed('a');
    keyboard.released(stroke(KeyEvent.VK_Q, 16, 'q', 'q', 0));
    assertEquals(new KeyChanged(Key.A, false, 0), events.get(1));
  }

  @Test
  public void aKeyIsDownUntilItsTwinIsUpToo() {
    Keystroke arrow = stroke(KeyEvent.VK_UP, 72, 0, CHAR_UNDEFINED, 0);
    Keystroke pad = new Keystroke(KeyEvent.VK_UP, KEY_LOCATION_NUMPAD, 72, 0, CHAR_UNDEFINED, 0);
    keyboard.pressed(arrow);
    tap(pad, "");
    assertEquals(2, events.size());
    keyboard.released(arrow);
    assertEquals(new KeyChanged(Key.UP, false, 0), events.get(2));
  }

  @Test
  public void losingTheFocusReleasesHeldKeys() {
    keyboard.pressed(stroke(KeyEvent.VK_COMMA, 51, ',', ',', 0));
    keyboard.typed(',');
    tap(E, "e");
    events.clear();
    keyboard.focusLost();
    assertEquals(List.of(new KeyChanged(Key.OTHER, false, 0, ',')), events);
  }

  @Test
  public void altEnterSwitchesOnceHoweverLongItIsHeld() {
    Keystroke enter = stroke(KeyEvent.VK_ENTER, 28, '\n', '\n', ALT_DOWN_MASK);
    keyboard.pressed(enter);
    tap(enter, "\n");
    assertEquals(1, switches);
    tap(enter, "\n");
    assertEquals(2, switches);
    assertEquals(List.of(), events);
  }

  private Keyboard on(WindowSystem system) {
    return new Keyboard(system, events::add, () -> switches++);
  }

  private static Keystroke stroke(int code, int scanCode, int label, char typed, int modifiers) {
    return new Keystroke(code, KEY_LOCATION_STANDARD, scanCode, label, typed, modifiers);
  }

  private void tap(Keystroke stroke, String text) {
    keyboard.pressed(stroke);
    text.chars().forEach(unit -> keyboard.typed((char) unit));
    keyboard.released(stroke);
  }

  private String presses() {
    return String.join(
        " ",
        events.stream()
            .filter(KeyChanged::down)
            .map(
                press ->
                    press.key()
                        + (press.typed() == 0 ? "" : ":" + Character.toString(press.typed())))
            .toList());
  }
}
