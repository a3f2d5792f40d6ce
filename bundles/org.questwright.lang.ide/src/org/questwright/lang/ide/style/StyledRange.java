package org.questwright.lang.ide.style;

/** A range of text in one style, up to but without its end. */
public record StyledRange(int start, int end, TextStyle style) {
  public StyledRange shifted(int distance) {
    return new StyledRange(start + distance, end + distance, style);
  }
}
