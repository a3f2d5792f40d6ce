package org.questwright.playtest.drive;

import java.util.List;
import java.util.stream.Stream;
import org.questwright.model.diagnostic.InputException;
import org.questwright.script.runtime.ScriptError;

/**
 * Why a game under test goes no further: it has quit, failed or hung.
 *
 * @param report a line that says why, and any call stack
 */
public record GameEnd(Kind kind, List<String> report) {
  /** Whether something is wrong. */
  public enum Kind {
    QUIT,
    ERROR,
    HANG
  }

  static final String ENDLESS_LOOP = "the script hangs in a loop";
  static final GameEnd QUIT = new GameEnd(Kind.QUIT, List.of("the game has ended"));

  static GameEnd of(Exception failure) {
    if (failure instanceof ScriptError error) {
      return new GameEnd(
          ENDLESS_LOOP.equals(error.getMessage()) ? Kind.HANG : Kind.ERROR, error.report());
    } else if (failure instanceof InputException input) {
      return new GameEnd(Kind.ERROR, List.of(input.diagnostic().toString()));
    }
    return new GameEnd(
        Kind.ERROR,
        Stream.concat(
                Stream.of("error: the engine failed: " + failure),
                Stream.of(failure.getStackTrace()).limit(5).map(call -> "    in " + call))
            .toList());
  }

  public boolean isFault() {
    return kind != Kind.QUIT;
  }
}
