package org.questwright.lang.ide.assist;

import java.util.Optional;
import org.questwright.lang.ide.Operands;
import org.questwright.lang.ide.Page;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.SymbolFlag;

/**
 * The heading of the function whose arguments are being typed.
 *
 * @param parameter the index of the one that the caret is at; past the last if there are too many
 * @param start the offset after the opening bracket
 */
public record Hint(Signatures.Heading heading, int parameter, String help, int start) {
  public static Optional<Hint> at(Page page, int offset) {
    if (page.isDialog() && !Character.isWhitespace((page.lineAt(offset).text() + " ").charAt(0))) {
      return Optional.empty();
    }
    return new Operands(page)
        .callAfter(page.tokenBefore(offset))
        .map(
            call -> {
              Symbol.Function function = call.function();
              int last =
                  function.has(SymbolFlag.VARIADIC)
                      ? function.parameters().size()
                      : Integer.MAX_VALUE;
              return new Hint(
                  new Signatures(page).heading(function),
                  Math.min(call.argument(), last),
                  Help.of(function),
                  call.bracket().end());
            });
  }
}
