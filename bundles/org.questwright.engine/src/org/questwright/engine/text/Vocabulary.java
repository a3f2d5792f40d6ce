package org.questwright.engine.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.questwright.model.game.Game;

/**
 * The words that a game's text parser knows. Those with one meaning share a group, and an entry may
 * be several words.
 */
public final class Vocabulary {
  public static final int UNKNOWN = -1;
  public static final int IGNORED = 0;
  public static final int ANY_WORD = 29_999;
  public static final int REST_OF_LINE = 30_000;

  /** A piece of a sentence: an entry, an unknown word, or one character of punctuation. */
  public record Term(String text, int group) {
    public boolean isWord() {
      return isLetter(text.charAt(0));
    }
  }

  private final Map<String, Integer> groups = new HashMap<>();
  private final int longestEntry;

  /** Takes a translation's words, and the game's own for each group that it has none for. */
  public Vocabulary(Game game, Map<String, Integer> translated) {
    translated.forEach((word, group) -> groups.putIfAbsent(word.toLowerCase(Locale.ROOT), group));
    Set<Integer> covered = Set.copyOf(translated.values());
    game.getWords().stream()
        .filter(word -> !covered.contains(word.getGroup()))
        .forEach(
            word -> groups.putIfAbsent(word.getWord().toLowerCase(Locale.ROOT), word.getGroup()));
    groups.putIfAbsent("anyword", ANY_WORD);
    groups.putIfAbsent("rol", REST_OF_LINE);
    longestEntry =
        groups.keySet().stream().mapToInt(entry -> entry.split(" ").length).max().orElse(1);
  }

  /** Returns the group of a word, or of that word without a plural or possessive ending. */
  public int group(String word) {
    String stem = word.toLowerCase(Locale.ROOT);
    while (!groups.containsKey(stem) && (stem.endsWith("s") || stem.endsWith("'"))) {
      stem = stem.substring(0, stem.length() - 1);
    }
    return groups.getOrDefault(stem, UNKNOWN);
  }

  /** Cuts a text into terms, taking the longest entry at each place. */
  public List<Term> terms(String text) {
    List<String> pieces = pieces(text.toLowerCase(Locale.ROOT));
    List<Term> terms = new ArrayList<>();
    for (int at = 0; at < pieces.size(); ) {
      int end = Math.min(pieces.size(), at + longestEntry);
      while (end > at + 1 && group(String.join(" ", pieces.subList(at, end))) == UNKNOWN) {
        end--;
      }
      String phrase = String.join(" ", pieces.subList(at, end));
      terms.add(new Term(phrase, group(phrase)));
      at = end;
    }
    return terms;
  }

  private static List<String> pieces(String text) {
    List<String> pieces = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      int end = at + 1;
      while (end < text.length() && isLetter(text.charAt(at)) && isLetter(text.charAt(end))) {
        end++;
      }
      if (!Character.isWhitespace(text.charAt(at))) {
        pieces.add(text.substring(at, end));
      }
      at = end;
    }
    return pieces;
  }

  private static boolean isLetter(char character) {
    return Character.isLetterOrDigit(character) || character == '\'' || character == '-';
  }
}
