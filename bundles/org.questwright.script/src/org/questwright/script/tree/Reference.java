package org.questwright.script.tree;

import org.questwright.script.source.Span;
import org.questwright.script.symbol.Symbol;

/** A place where a script declares or uses a symbol. */
public record Reference(Span span, Symbol symbol) {
  public boolean isDeclaration() {
    return symbol.site().declaration().filter(span::equals).isPresent();
  }
}
