package org.questwright.edit.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import morfologik.speller.Speller;
import morfologik.stemming.Dictionary;
import org.questwright.edit.Draft;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.MergeConflicts;
import org.questwright.model.game.GameCharacter;

/**
 * Finds the words of spoken lines that are neither British nor American English, nor the game's
 * own.
 */
public final class Spelling {
  /** What stands between two spaces: how many words it has, and which of them are unknown. */
  private record Verdict(int words, List<String> unknown) {}

  /** The game's word list, with a word in each line. */
  static final String FILE = "spelling.txt";

  private static final Pattern WORD = Pattern.compile("(?<![%\\p{L}\\d])\\p{L}+(?:'\\p{L}+)*");

  /** The dictionaries have a contraction's parts, and not the whole. */
  private static final Pattern CONTRACTION =
      Pattern.compile("(?i)^(?:wo|ca|sha|ai)n't$|n't$|'(?:s|d|m|ll|re|ve)$");

  /** With a greater share of unknown words, a game is in another language. */
  private static final double MOST_UNKNOWN = 0.3;

  private final List<Speller> spellers = List.of(speller("en_GB"), speller("en_US"));
  private final Map<String, Boolean> known = new HashMap<>();

  private Spelling(Draft draft) throws InputException {
    Stream.concat(
            listed(draft), draft.game().getCharacters().stream().map(GameCharacter::getDescription))
        .flatMap(Spelling::words)
        .forEach(word -> known.put(word.toLowerCase(Locale.ROOT), true));
  }

  /** Adds words to the game's list, as one edit. */
  public static void accept(Draft draft, Collection<String> words) throws InputException {
    String text =
        Stream.concat(listed(draft), words.stream())
            .distinct()
            .sorted(String.CASE_INSENSITIVE_ORDER)
            .map(word -> word + "\n")
            .collect(Collectors.joining());
    draft.edit("Add to Word List", () -> draft.write(FILE, text));
  }

  /**
   * Returns the unknown words by the texts that have any. For a game that is not in English, there
   * are none.
   */
  static Map<String, List<String>> unknownIn(Draft draft, Set<String> texts) throws InputException {
    Spelling spelling = new Spelling(draft);
    Map<String, List<String>> unknown = new HashMap<>();
    Map<String, Verdict> verdicts = new HashMap<>();
    long doubted = 0;
    long all = 0;
    for (String text : texts) {
      List<String> wrong = new ArrayList<>();
      for (StringTokenizer parts = new StringTokenizer(text, " "); parts.hasMoreTokens(); ) {
        Verdict verdict = verdicts.computeIfAbsent(parts.nextToken(), spelling::judge);
        all += verdict.words();
        wrong.addAll(verdict.unknown());
      }
      doubted += wrong.size();
      if (!wrong.isEmpty()) {
        unknown.put(text, wrong.stream().distinct().toList());
      }
    }
    return doubted > MOST_UNKNOWN * all ? Map.of() : unknown;
  }

  private Verdict judge(String part) {
    List<String> words = words(part).toList();
    return new Verdict(words.size(), words.stream().filter(word -> !knows(word)).toList());
  }

  private boolean knows(String word) {
    return known.getOrDefault(word.toLowerCase(Locale.ROOT), false)
        || known.computeIfAbsent(
            word,
            first ->
                word.length() < 2
                    || spellers.stream().anyMatch(speller -> !speller.isMisspelled(word)));
  }

  private static Stream<String> words(String text) {
    return WORD.matcher(text.replace('’', '\''))
        .results()
        .map(found -> CONTRACTION.matcher(found.group()).replaceFirst(""));
  }

  private static Stream<String> listed(Draft draft) throws InputException {
    String text = draft.files().exists(FILE) ? draft.files().readText(FILE) : "";
    MergeConflicts.refuse(FILE, text);
    return text.lines().map(String::strip).filter(line -> !line.isEmpty());
  }

  private static Speller speller(String locale) {
    String path = "/org/languagetool/resource/en/hunspell/" + locale;
    try (InputStream words = Spelling.class.getResourceAsStream(path + ".dict");
        InputStream settings = Spelling.class.getResourceAsStream(path + ".info")) {
      return new Speller(Dictionary.read(words, settings));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
