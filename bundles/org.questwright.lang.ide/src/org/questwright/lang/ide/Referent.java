package org.questwright.lang.ide;

import org.eclipse.emf.ecore.EObject;
import org.questwright.dialog.check.DialogCommand;
import org.questwright.script.source.Macro;
import org.questwright.script.symbol.Symbol;

/**
 * What a name in a script or dialog refers to: a symbol, a macro, a thing of the game or a dialog
 * command.
 */
public sealed interface Referent {
  /** A symbol that a script, the engine or the model declares. */
  record OfSymbol(Symbol symbol) implements Referent {}

  /** A preprocessor macro that a name refers to. */
  record OfMacro(Macro macro) implements Referent {}

  /**
   * A thing that is named without a symbol: as a speaker, in a dialog command, or by its number.
   */
  record OfThing(EObject thing) implements Referent {}

  /** A command of the dialog language that a word refers to. */
  record OfCommand(DialogCommand command) implements Referent {}
}
