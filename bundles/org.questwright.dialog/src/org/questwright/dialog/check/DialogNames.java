package org.questwright.dialog.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.questwright.script.environment.Environment;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.SymbolFlag;

/**
 * Declares the names that only dialog scripts see, because AGS puts them at the top of the script
 * that it makes of all dialogs.
 */
final class DialogNames {
  private static final Symbol.Site SITE = Symbol.Site.builtIn("");

  private static final List<Symbol> ALL =
      List.of(
          new Symbol.Function(
              "dialog_request",
              Optional.empty(),
              Primitive.INT,
              List.of(new Symbol.Parameter("parameter", Primitive.INT, OptionalInt.empty())),
              Set.of(SymbolFlag.IMPORT, SymbolFlag.OPTIONAL),
              Optional.empty(),
              SITE),
          state("DIALOG_NONE", 0),
          state("DIALOG_RUNNING", 1),
          state("DIALOG_STOP", 2),
          state("DIALOG_NEWROOM", 100),
          state("DIALOG_NEWTOPIC", 12_000));

  private DialogNames() {}

  /**
   * Returns the symbol for {@code this}, and those of the others whose names the game leaves free.
   */
  static List<Symbol> of(Symbol self, Environment environment) {
    return Stream.concat(
            Stream.of(self),
            ALL.stream().filter(it -> !environment.symbols().containsKey(it.name())))
        .toList();
  }

  /** Returns a value of game.stop_dialog_at_end. */
  private static Symbol state(String name, int value) {
    return new Symbol.Constant(name, Primitive.INT, value, SITE);
  }
}
