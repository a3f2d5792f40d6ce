package org.questwright.script.parse;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Leaves literals in the syntax tree as they were written, since AGS has its own escapes. */
public final class VerbatimValueConverter implements IValueConverterService {
  /** Begins a name of one character that the grammar has no letter for. Its code follows. */
  private static final String CODED = "^_";

  /** Returns a text that the grammar reads as a name, for a keyword or an odd character. */
  static String marked(String name) {
    return Keywords.contains(name) ? "^" + name : CODED + name.codePointAt(0);
  }

  @Override
  public @Nullable Object toValue(
      @Nullable String text, @Nullable String rule, @Nullable INode node) {
    // The rule is not given for a name that is an operand, so the text decides.
    if (text == null || !text.startsWith("^") || text.equals("^") || text.equals("^=")) {
      return text;
    }
    return text.startsWith(CODED)
        ? Character.toString(Integer.parseInt(text.substring(CODED.length())))
        : text.substring(1);
  }

  @Override
  public String toString(@Nullable Object value, @Nullable String rule) {
    return String.valueOf(value);
  }
}
