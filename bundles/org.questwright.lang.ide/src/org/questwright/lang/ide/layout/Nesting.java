package org.questwright.lang.ide.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import org.questwright.script.source.Token;

/** Follows a script's tokens, and knows how far the next line is to be indented. */
final class Nesting {
  /**
   * A block, or the one statement that follows a heading such as {@code if (a)}.
   *
   * @param head the first word of the statement that opened it
   * @param indent that of the line with that word
   */
  private record Open(String head, String indent, boolean braced, boolean labelled) {}

  private static final Set<String> HEADINGS = Set.of("if", "while", "for", "switch");

  private final String base;
  private final String unit;
  private final Deque<Open> open = new ArrayDeque<>();

  /** The headings whose statement has just ended, innermost first. An else takes one up again. */
  private final Deque<Open> ended = new ArrayDeque<>();

  /** The first word of the unfinished statement, and empty between statements. */
  private String head = "";

  private String start = "";
  private int brackets;

  Nesting(String base, String unit) {
    this.base = base;
    this.unit = unit;
  }

  Nesting copy() {
    Nesting copy = new Nesting(base, unit);
    copy.open.addAll(open);
    copy.ended.addAll(ended);
    copy.head = head;
    copy.start = start;
    copy.brackets = brackets;
    return copy;
  }

  /** Returns the indentation of a line that starts with a word or symbol. */
  String indentOf(String first) {
    Open top = open.peek();
    if (first.equals("}")) {
      return open.stream().filter(Open::braced).findFirst().map(Open::indent).orElse(base);
    } else if (!head.isEmpty()) {
      return first.equals("{") ? start : start + unit + unit;
    } else if (first.equals("else") && lastIf().isPresent()) {
      return lastIf().get().indent();
    } else if (top == null) {
      return base;
    } else if (first.equals("{") && (!top.braced() || top.labelled())) {
      return top.indent() + (top.braced() ? unit : "");
    }
    return top.indent() + unit + (top.labelled() && !isLabel(first) ? unit : "");
  }

  /** Takes the next token, which is in a line with this indentation. */
  void take(Token token, String indent) {
    if (head.isEmpty()) {
      begin(token.text(), indent);
    }
    switch (token.kind() == Token.Kind.SYMBOL ? token.text() : "") {
      case "(", "[" -> brackets++;
      case ")", "]" -> {
        if (--brackets == 0 && HEADINGS.contains(head)) {
          push(false, false);
        }
      }
      case "{" -> push(true, false);
      case "}" -> {
        finish();
        open.poll();
        finish();
      }
      case ";" -> {
        if (brackets <= 0 || !head.equals("for")) {
          finish();
        }
      }
      case ":" -> label();
      case "," -> head = isIn("enum") && brackets == 0 ? "" : head;
      default -> {
        if (token.text().equals(head) && (head.equals("else") || head.equals("do"))) {
          push(false, false);
        }
      }
    }
  }

  /** Ends the current statement. */
  void finish() {
    head = "";
    brackets = 0;
    ended.clear();
    while (!open.isEmpty() && !open.element().braced()) {
      ended.add(open.pop());
    }
  }

  private void begin(String first, String indent) {
    if (first.equals("else") && lastIf().isPresent()) {
      while (!ended.element().head().equals("if")) {
        ended.pop();
      }
      ended.pop();
      ended.descendingIterator().forEachRemaining(open::push);
    }
    ended.clear();
    Open top = open.peek();
    boolean opensBody = first.equals("{") && top != null && !top.braced();
    head = top != null && opensBody ? top.head() : first;
    start = top != null && opensBody ? top.indent() : indent;
  }

  private void label() {
    if (isLabel(head) && isIn("switch")) {
      Open block = open.pop();
      head = block.head();
      start = block.indent();
      push(true, true);
    }
  }

  private void push(boolean braced, boolean labelled) {
    open.push(new Open(head, start, braced, labelled));
    head = "";
    brackets = 0;
  }

  private boolean isIn(String block) {
    return !open.isEmpty() && open.element().braced() && open.element().head().equals(block);
  }

  private Optional<Open> lastIf() {
    return ended.stream().filter(heading -> heading.head().equals("if")).findFirst();
  }

  private static boolean isLabel(String word) {
    return word.equals("case") || word.equals("default");
  }
}
