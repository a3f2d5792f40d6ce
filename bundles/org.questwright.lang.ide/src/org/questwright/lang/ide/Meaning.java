package org.questwright.lang.ide;

import org.eclipse.emf.ecore.EObject;
import org.questwright.dialog.check.DialogCommand;
import org.questwright.script.source.Macro;
import org.questwright.script.symbol.Symbol;

/** What a name stands for. */
public sealed interface Meaning {
  /** Anything that a script, the engine or the model declares. */
  record OfSymbol(Symbol symbol) implements Meaning {}

  /** A macro. */
  record OfMacro(Macro macro) implements Meaning {}

  /**
   * A thing that is named without a symbol: as a speaker, in a dialog command, or by its number.
   */
  record OfThing(EObject thing) implements Meaning {}

  /** A command of dialogs. */
  record OfCommand(DialogCommand command) implements Meaning {}
}
