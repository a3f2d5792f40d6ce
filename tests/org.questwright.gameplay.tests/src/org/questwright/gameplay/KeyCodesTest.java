package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.questwright.engine.port.InputEvent.KeyChanged;
import org.questwright.engine.port.Key;

/** What scripts get for signs, other alphabets, AltGr and Option. */
public class KeyCodesTest {
  private static final String LOG_KEYS =
      "function on_key_press(eKeyCode key) { Log(\"%d\", key); }";

  private final TestGame game = new TestGame();

  @Test
  public void eachSignIsHeldByItself() {
    game.global(
        "function repeatedly_execute() { Log(\"%d%d\", IsKeyPressed(','), IsKeyPressed('.')); }");
    try (Play play = game.start().ticks(1)) {
      play.log();
      play.send(new KeyChanged(Key.OTHER, true, ',', ',')).ticks(1);
      play.send(new KeyChanged(Key.OTHER, true, '>', '.')).ticks(1);
      play.send(new KeyChanged(Key.OTHER, false, 0, '.')).ticks(1);
      play.send(new KeyChanged(Key.OTHER, false, 0, ',')).ticks(2);
      assertEquals("10, 11, 10, 00, 00", play.log());
    }
  }

  @Test
  public void aLetterOfAnotherAlphabetHasItsKeysCode() {
    game.global(LOG_KEYS);
    try (Play play = game.start()) {
      play.send(new KeyChanged(Key.A, true, 'ф')).send(new KeyChanged(Key.OTHER, true, 'б', ','));
      assertEquals("65, 44", play.ticks(2).log());
    }
  }

  @Test
  public void altGrTypesButTheRightAltStillMakesShortcuts() {
    game.global(LOG_KEYS);
    try (Play play = game.start()) {
      play.send(new KeyChanged(Key.RIGHT_ALT, true, 0))
          .send(new KeyChanged(Key.X, true, '»'))
          .send(new KeyChanged(Key.E, true, '€'))
          .send(new KeyChanged(Key.B, true, 'b'));
      assertEquals("187, 302", play.ticks(3).log());
    }
  }

  @Test
  public void textThatIsTypedWithOptionIsKept() {
    game.settings.setAgsVersion("3.6.2");
    game.settings.setOldKeyboard(false);
    game.global("function on_text_input(int typed) { Log(\"%c\", typed); }");
    try (Play play = game.start()) {
      play.send(new KeyChanged(Key.ALT, true, 0))
          .send(new KeyChanged(Key.L, true, '@'))
          .send(new KeyChanged(Key.B, true, 'b'))
          .send(new KeyChanged(Key.OTHER, true, '|', '|'));
      assertEquals("@, |", play.ticks(3).log());
    }
  }
}
