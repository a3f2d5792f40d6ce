package org.questwright.lang.ide.layout;

import java.util.List;
import org.questwright.edit.script.ScriptText;
import org.questwright.script.source.Lexer;
import org.questwright.script.source.Source;
import org.questwright.script.source.Token;

/** Indents a line while it is typed, in keeping with the lines above it. */
public final class Indenter {
  private Indenter() {}

  /**
   * Returns the indentation for a line.
   *
   * @param above all the text before that line
   * @param content the line's own text, which may be empty so far
   * @param unit one level of indentation
   */
  public static String indentOf(Source above, String content, String unit) {
    TokenizedLines lines = new TokenizedLines(new ScriptText(above), unit);
    Nesting nesting = lines.start();
    int last = 1;
    for (int number = 1; number <= above.lineCount(); number++) {
      nesting = lines.after(nesting, number, lines.indent(number).text());
      last = lines.line(number).text().isBlank() ? last : number;
    }
    List<Token> tokens = Lexer.tokens(new Source("", content));
    if (tokens.isEmpty() && lines.isOfDialog(last)) {
      return "";
    }
    return nesting.indentOf(tokens.isEmpty() ? "" : tokens.get(0).text());
  }
}
