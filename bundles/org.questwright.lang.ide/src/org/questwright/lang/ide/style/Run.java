package org.questwright.lang.ide.style;

/** A stretch of text in one style, up to but without its end. */
public record Run(int start, int end, Style style) {
  public Run shifted(int distance) {
    return new Run(start + distance, end + distance, style);
  }
}
