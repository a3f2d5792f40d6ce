package org.questwright.script.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The stack of {@code #ifdef} sections that are open at a point of a file, which tells whether its
 * text is active.
 */
final class ConditionalStack {
  /** One open {@code #ifdef} or {@code #ifver} section. */
  private record Section(Span start, boolean holds) {}

  private final Deque<Section> open = new ArrayDeque<>();
  private int failing;

  /** Tells whether the text here is compiled. */
  boolean isActive() {
    return failing == 0;
  }

  void enter(Span start, boolean holds) {
    open.push(new Section(start, holds));
    failing += holds ? 0 : 1;
  }

  /** Starts the innermost section's #else part, and tells whether there is a section. */
  boolean invert() {
    Section innermost = open.peek();
    if (innermost != null) {
      leave();
      enter(innermost.start(), !innermost.holds());
    }
    return innermost != null;
  }

  /** Ends the innermost section, and tells whether there was one. */
  boolean leave() {
    Section innermost = open.poll();
    if (innermost != null && !innermost.holds()) {
      failing--;
    }
    return innermost != null;
  }

  List<Span> unclosed() {
    return open.stream().map(Section::start).toList();
  }
}
