package org.questwright.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Repeats a change on a text that the author has typed in since, as a three-way merge. */
final class TextPatch {
  private static final Pattern LINE = Pattern.compile("[^\n]*\n|[^\n]+");
  private static final Pattern WORD = Pattern.compile("(?s)\\w+|\r\n|.");

  /** The start of a dialog's entry point or of a function, with its number or name. */
  private static final Pattern DECLARATION =
      Pattern.compile("(?m)^(?:(@\\w+)|\\w[\\w \t*\\[\\]]*[ \t*]([\\w:]+)[ \t]*\\()");

  /** New text for a range of characters in the base version of a merge. */
  private record Replacement(int start, int end, String text) {
    boolean overlaps(Replacement other) {
      return start < other.end && other.start < end;
    }
  }

  private TextPatch() {}

  /**
   * Returns the current text with the changes from one version to another. All that was typed
   * stays: a change is left out if it was typed in, or if it would declare a function or a dialog's
   * option a second time.
   */
  static String apply(String from, String to, String current) {
    List<Replacement> typed = changes(from, current);
    Set<String> taken = declared(current);
    taken.removeAll(declared(from));
    List<Replacement> all = new ArrayList<>();
    for (Replacement change : changes(from, to)) {
      if (typed.stream().noneMatch(own -> conflict(from, change, own))
          && declared(change.text()).stream().noneMatch(taken::contains)) {
        all.add(change);
      }
    }
    all.addAll(typed);
    all.sort(Comparator.comparingInt(Replacement::start).thenComparingInt(Replacement::end));
    StringBuilder merged = new StringBuilder();
    int done = 0;
    for (Replacement each : all) {
      merged.append(from, done, each.start()).append(each.text());
      done = each.end();
    }
    return merged.append(from, done, from.length()).toString();
  }

  private static boolean conflict(String from, Replacement change, Replacement typed) {
    boolean typedInFirstLine =
        change.start() < change.end()
            && isLineStart(from, change.start())
            && isLineStart(from, change.end())
            && typed.start() == change.start()
            && !typed.text().endsWith("\n");
    return typedInFirstLine || change.overlaps(typed) || change.equals(typed);
  }

  /** Returns the changes by lines, and by words where one line has taken the place of another. */
  private static List<Replacement> changes(String from, String to) {
    List<String> lines = split(LINE, from);
    int[] starts = starts(lines, 0);
    List<Replacement> changes = new ArrayList<>();
    for (Diff.Hunk hunk : Diff.between(lines, split(LINE, to))) {
      if (hunk.replacement().size() == hunk.end() - hunk.start()) {
        for (int line = hunk.start(); line < hunk.end(); line++) {
          List<String> words = split(WORD, lines.get(line));
          int[] wordStarts = starts(words, starts[line]);
          Diff.between(words, split(WORD, hunk.replacement().get(line - hunk.start())))
              .forEach(inner -> changes.add(replacement(inner, wordStarts)));
        }
      } else {
        changes.add(replacement(hunk, starts));
      }
    }
    return changes;
  }

  private static Replacement replacement(Diff.Hunk hunk, int[] starts) {
    return new Replacement(
        starts[hunk.start()], starts[hunk.end()], String.join("", hunk.replacement()));
  }

  /** Returns the offset of each part of a text, and then that of its end. */
  private static int[] starts(List<String> parts, int first) {
    int[] starts = new int[parts.size() + 1];
    starts[0] = first;
    for (int index = 0; index < parts.size(); index++) {
      starts[index + 1] = starts[index] + parts.get(index).length();
    }
    return starts;
  }

  private static boolean isLineStart(String text, int offset) {
    return offset == 0 || text.charAt(offset - 1) == '\n';
  }

  private static Set<String> declared(String text) {
    return DECLARATION
        .matcher(text)
        .results()
        .filter(found -> !found.group().startsWith("import"))
        .map(found -> found.group(found.group().startsWith("@") ? 1 : 2))
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static List<String> split(Pattern part, String text) {
    return part.matcher(text).results().map(MatchResult::group).toList();
  }
}
