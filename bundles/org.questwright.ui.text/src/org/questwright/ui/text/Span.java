package org.questwright.ui.text;

/** A stretch of text in one style, up to but without its end. */
record Span(int start, int end, Style style) {
  Span shifted(int distance) {
    return new Span(start + distance, end + distance, style);
  }
}
