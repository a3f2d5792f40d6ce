package org.questwright.script.tree;

import java.util.List;
import org.questwright.script.symbol.Symbol;

/**
 * A function with its body.
 *
 * @param parameters the variables that hold the arguments, after {@code this} if there is one
 * @param uses every function, getter, setter and global variable that the body uses
 */
public record FunctionDefinition(
    Symbol.Function function,
    List<Symbol.Variable> parameters,
    Statement body,
    List<Reference> uses) {}
