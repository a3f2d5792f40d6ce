package org.questwright.script.source;

import org.questwright.model.diagnostic.Location;

/**
 * A range of a script's text as the author wrote it. The tokens that a macro expands to have the
 * span of the macro's use.
 */
public record Span(Source source, int start, int end) {
  public Location location() {
    return source.locate(start, end);
  }

  public int line() {
    return source.lineOf(start);
  }

  /** Returns the stretch from here to the end of a later one. */
  public Span to(Span last) {
    return new Span(source, start, Math.max(end, last.end));
  }

  /** Returns the empty stretch just after this one. */
  public Span after() {
    return new Span(source, end, end);
  }

  /** Tells whether an offset is in this stretch or at one of its ends, as a caret may be. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public String text() {
    return source.text().substring(start, end);
  }
}
