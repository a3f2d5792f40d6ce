package org.questwright.engine.bindings.dialog;

import java.util.ArrayList;
import java.util.List;
import org.questwright.engine.text.Vocabulary;
import org.questwright.engine.text.Vocabulary.Term;

/**
 * The pattern that the script function {@code Said} matches typed text against: words, choices such
 * as {@code a,b}, and {@code [options]}.
 */
final class SaidPattern {
  /** A run of words, each with its choices. */
  private record Part(boolean optional, List<List<Term>> words) {}

  /** The pattern is not well formed, or has a word that can never be typed. */
  static final class BadPatternException extends Exception {
    BadPatternException(String reason) {
      super(reason);
    }
  }

  private static final int MISMATCH = -1;
  private static final int ALL_THE_REST = Integer.MAX_VALUE;

  private final List<Part> parts = new ArrayList<>();

  SaidPattern(List<Term> terms) throws BadPatternException {
    Part part = begin(false);
    boolean choice = false;
    for (Term term : terms) {
      String text = term.text();
      if (text.equals("[") || text.equals("]")) {
        if (part.optional() == text.equals("[")) {
          throw new BadPatternException("each [ needs one ], and brackets cannot hold brackets");
        }
        part = begin(!part.optional());
      } else if (term.isWord()) {
        if (!choice || part.words().isEmpty()) {
          part.words().add(new ArrayList<>());
        }
        part.words().get(part.words().size() - 1).add(term);
      }
      choice = text.equals(",");
    }
  }

  /** Compares from the left. An option that fits is taken, and not given back, as in AGS. */
  boolean matches(List<Term> typed) throws BadPatternException {
    int at = 0;
    for (Part part : parts) {
      int end = follow(part, typed, at);
      if (end == ALL_THE_REST) {
        return true;
      } else if (end != MISMATCH) {
        at = end;
      } else if (!part.optional()) {
        return false;
      }
    }
    return at == typed.size();
  }

  private Part begin(boolean optional) {
    Part part = new Part(optional, new ArrayList<>());
    parts.add(part);
    return part;
  }

  private static int follow(Part part, List<Term> typed, int from) throws BadPatternException {
    int at = from;
    for (List<Term> choices : part.words()) {
      if (choices.get(0).group() == Vocabulary.REST_OF_LINE) {
        return ALL_THE_REST;
      } else if (at == typed.size()) {
        return part.optional() ? at : MISMATCH;
      }
      int group = typed.get(at++).group();
      if (!fitsAny(choices, group)) {
        return MISMATCH;
      }
    }
    return at;
  }

  /** A bad word fails only when it is reached, since released games have such patterns. */
  private static boolean fitsAny(List<Term> choices, int group) throws BadPatternException {
    for (Term choice : choices) {
      if (choice.group() <= Vocabulary.IGNORED) {
        throw new BadPatternException(
            "\""
                + choice.text()
                + (choice.group() == Vocabulary.IGNORED
                    ? "\" is a word that the parser ignores"
                    : "\" is not among the parser's words"));
      }
      if (choice.group() == group || choice.group() == Vocabulary.ANY_WORD) {
        return true;
      }
    }
    return false;
  }
}
