package org.questwright.model.diagnostic;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the known name that is closest to a misspelt one, for "did you mean" in messages. */
public final class Suggestions {
  private static final int MAX_SLIPS = 3;
  private static final int LETTERS_PER_SLIP = 4;
  private static final int MAX_LENGTH = 100;

  private Suggestions() {}

  /** Returns "; did you mean 'X'?", or an empty text if no known name is close. */
  public static String of(String name, Stream<String> known) {
    return didYouMean(closest(name, known));
  }

  public static String didYouMean(Optional<String> meant) {
    return meant.map(it -> "; did you mean '" + it + "'?").orElse("");
  }

  public static Optional<String> closest(String name, Stream<String> known) {
    int allowed = Math.min(MAX_SLIPS, (name.length() + 1) / LETTERS_PER_SLIP);
    return known
        .filter(it -> Math.abs(it.length() - name.length()) <= allowed && it.length() < MAX_LENGTH)
        .filter(it -> !it.equals(name) && distance(name, it) <= allowed)
        .min(
            Comparator.comparingInt((String it) -> distance(name, it))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** Counts the letters that are missing, extra, wrong or swapped. Case is free. */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int best = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        best = Math.min(best, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        cost[i][j] = swapped ? Math.min(best, cost[i - 2][j - 2] + 1) : best;
      }
    }
    return cost[a.length()][b.length()];
  }
}
