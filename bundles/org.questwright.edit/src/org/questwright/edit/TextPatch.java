package org.questwright.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Repeats a change of lines on a text that the author has typed in since. */
final class TextPatch {
  private TextPatch() {}

  /** Returns a text with the changes from one version to another. Lines that were typed in stay. */
  static String apply(String from, String to, String current) {
    List<String> before = lines(from);
    List<String> after = lines(to);
    List<String> result = new ArrayList<>(lines(current));
    if (before.size() == after.size()) {
      for (int line = 0; line < before.size(); line++) {
        if (!before.get(line).equals(after.get(line))) {
          replace(result, line, before.subList(line, line + 1), after.subList(line, line + 1));
        }
      }
    } else {
      int shortest = Math.min(before.size(), after.size());
      int head = 0;
      while (head < shortest && before.get(head).equals(after.get(head))) {
        head++;
      }
      int tail = 0;
      while (head + tail < shortest
          && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
        tail++;
      }
      // Lines that are only added are placed by the line before them.
      head -= head > 0 && head + tail == before.size() ? 1 : 0;
      replace(
          result,
          head,
          before.subList(head, before.size() - tail),
          after.subList(head, after.size() - tail));
    }
    return String.join("", result);
  }

  /** Replaces the run of lines that is nearest to where it was, if there still is one. */
  private static void replace(List<String> lines, int near, List<String> old, List<String> fresh) {
    IntStream.rangeClosed(0, lines.size() - old.size())
        .filter(start -> lines.subList(start, start + old.size()).equals(old))
        .boxed()
        .min(Comparator.comparingInt(start -> Math.abs(start - near)))
        .ifPresent(
            start -> {
              lines.subList(start, start + old.size()).clear();
              lines.addAll(start, fresh);
            });
  }

  private static List<String> lines(String text) {
    return List.of(text.split("(?<=\n)"));
  }
}
