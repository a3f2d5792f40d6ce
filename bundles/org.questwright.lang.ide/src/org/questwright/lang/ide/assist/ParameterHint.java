package org.questwright.lang.ide.assist;

import java.util.Optional;
import org.questwright.lang.ide.OperandResolver;
import org.questwright.lang.ide.ScriptDocument;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.SymbolFlag;

/**
 * The signature of the function whose arguments are being typed, with the current parameter.
 *
 * @param parameter the index of the one that the caret is at; past the last if there are too many
 * @param start the offset after the opening bracket
 */
public record ParameterHint(
    SignaturePrinter.Heading heading, int parameter, String help, int start) {
  public static Optional<ParameterHint> at(ScriptDocument document, int offset) {
    if (document.isDialog()
        && !Character.isWhitespace((document.lineAt(offset).text() + " ").charAt(0))) {
      return Optional.empty();
    }
    return new OperandResolver(document)
        .callAfter(document.tokenBefore(offset))
        .map(
            call -> {
              Symbol.Function function = call.function();
              int last =
                  function.has(SymbolFlag.VARIADIC)
                      ? function.parameters().size()
                      : Integer.MAX_VALUE;
              return new ParameterHint(
                  new SignaturePrinter(document).heading(function),
                  Math.min(call.argument(), last),
                  Documentation.of(function),
                  call.bracket().end());
            });
  }
}
