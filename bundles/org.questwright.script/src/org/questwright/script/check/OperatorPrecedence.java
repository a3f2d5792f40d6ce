package org.questwright.script.check;

import java.util.List;
import org.questwright.script.runtime.version.Quirk;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.syntax.Infix;
import org.questwright.script.syntax.Literal;
import org.questwright.script.syntax.Operand;
import org.questwright.script.syntax.Term;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.Operator;

/**
 * Builds an expression tree from a flat list of operands and operators, as AGS does. It splits the
 * list at the operator that binds most loosely, and a minus sign binds like a subtraction. Of equal
 * operators the last is split first, or the first in a game without left-to-right precedence.
 */
final class OperatorPrecedence {
  private static final int NOT_LOOSENESS = 1;

  private final FileScope file;
  private final ExpressionChecker operands;
  private final OperationChecker operations;
  private final List<Term> terms;
  private final int[] precedenceLevel;

  OperatorPrecedence(FileScope file, ExpressionChecker operands, List<Term> terms) {
    this.file = file;
    this.operands = operands;
    this.operations = new OperationChecker(file);
    this.terms = terms;
    this.precedenceLevel = new int[terms.size()];
    for (int at = 0; at < precedenceLevel.length; at++) {
      if (terms.get(at) instanceof Infix sign) {
        String symbol = sign.getSymbol();
        precedenceLevel[at] =
            symbol.equals("!") ? NOT_LOOSENESS : Operator.of(symbol).precedenceLevel();
      }
    }
  }

  /** Checks the terms from one index up to another. */
  Expression group(int from, int to) {
    if (to - from == 1) {
      return operands.term((Operand) terms.get(from));
    }
    boolean negativeNumber =
        symbolAt(from).equals("-")
            && terms.get(from + 1) instanceof Literal literal
            && Literals.isWhole(literal.getText());
    if (negativeNumber && to - from == 2) {
      Span span = file.span(terms.get(from)).to(file.span(terms.get(from + 1)));
      return Literals.read(file, ((Literal) terms.get(from + 1)).getText(), true, span);
    }
    int first =
        negativeNumber && file.settings().has(Quirk.SIGNED_NUMBER_LITERALS) ? from + 1 : from;
    int cut = loosest(first, to);
    while (cut > from && precedenceLevel[cut - 1] > 0) {
      // A sign after another operator belongs to its operand, so the cut is further left.
      cut = loosest(first, cut);
    }
    if (cut > from) {
      Expression result =
          operations.binary(Operator.of(symbolAt(cut)), group(from, cut), group(cut + 1, to));
      Span written = file.span(terms.get(cut));
      // The parser was given a * in place of the word.
      return written.text().equals("new") && result.type() != Primitive.UNKNOWN
          ? file.failure(written, result.type(), "new has no meaning between two values")
          : result;
    }
    Span sign = file.span(terms.get(from));
    Expression operand = group(from + 1, to);
    return symbolAt(from).equals("!")
        ? operations.not(operand, sign)
        : operations.negate(operand, sign);
  }

  private int loosest(int from, int to) {
    boolean last = file.settings().leftToRight();
    int found = from;
    for (int at = from + 1; at < to; at++) {
      if (precedenceLevel[at] > precedenceLevel[found]
          || last && precedenceLevel[at] == precedenceLevel[found]) {
        found = at;
      }
    }
    return found;
  }

  private String symbolAt(int at) {
    return terms.get(at) instanceof Infix sign ? sign.getSymbol() : "";
  }
}
