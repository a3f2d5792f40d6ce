package org.questwright.engine.dialog;

import java.util.List;
import org.questwright.engine.text.Paragraph;

/**
 * The offered options of a dialog, broken into lines and measured in pixels.
 *
 * @param width that of the area which the options take, with their bullets
 * @param room the width that their texts were broken to
 * @param bulletWidth the room that a bullet takes
 * @param indent the room that a bullet and a number take
 * @param hanging how much further in an option's later lines start
 * @param gap the room below each option
 * @param typingWidth the width of the line to type into
 */
record OptionLayout(
    List<Paragraph> texts,
    int width,
    int height,
    int room,
    int bulletWidth,
    int indent,
    int hanging,
    int gap,
    int typingWidth) {
  /** Returns how far down an option starts, or for their count, where the last one ends. */
  int top(int index) {
    int top = 0;
    for (int i = 0; i < index; i++) {
      top += texts.get(i).lines().size() * texts.get(i).font().lineHeight() + gap;
    }
    return top;
  }
}
