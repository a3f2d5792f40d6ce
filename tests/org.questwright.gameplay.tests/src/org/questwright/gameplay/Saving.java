package org.questwright.gameplay;

import java.util.Optional;
import java.util.OptionalInt;
import org.questwright.engine.port.Key;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.port.Storage;

/**
 * Plays a game whose keys S and R save and restore slot 1, and whose keys A and B run a test's
 * statements.
 */
final class Saving {
  static final String SLOT_1 = "saves/slot001.qwsave";

  private Saving() {}

  static TestGame keys(TestGame game, String onA, String onB) {
    return game.global(
        """
        function on_key_press(eKeyCode key) {
          if (key == eKeyS) SaveGameSlot(1, "First");
          if (key == eKeyR) RestoreGameSlot(1);
          if (key == eKeyA) { %s }
          if (key == eKeyB) { %s }
        }
        """
            .formatted(onA, onB));
  }

  static Play start(TestGame game, Storage storage) {
    return new Play(
            game.project(), new RunOptions(1, OptionalInt.empty(), Optional.empty(), "", storage))
        .ticks(2)
        .finish();
  }

  /** Presses keys, each once the one before has had its effect, and returns what was logged. */
  static String press(Play play, Key... keys) {
    for (Key key : keys) {
      play.press(key).finish();
    }
    return play.log();
  }
}
