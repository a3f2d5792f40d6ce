package org.questwright.model.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A {@code .trs} file: each original line is followed by its translation, or by an empty line.
 *
 * @param settings what its {@code //#Name=value} lines say
 */
public record TranslationFile(
    Map<String, String> lines, Map<String, String> settings, Map<String, Integer> words) {
  public static final TranslationFile NONE = new TranslationFile(Map.of(), Map.of(), Map.of());

  private static final Pattern SETTING = Pattern.compile("//#(\\w+)=(.*)");

  /** Says that the next two lines list the text parser's words of a group, with commas. */
  private static final Pattern WORDS = Pattern.compile("//\\$PARSERWORD: *(\\d{1,5}) *");

  private static final Pattern ESCAPE = Pattern.compile("\\\\([nrabftv\"'\\\\])");

  /**
   * An original and its translation, as the file spells them.
   *
   * @param line the number of the original's line
   * @param translation is absent if the file ends after the original
   */
  public record Pair(int line, String original, Optional<String> translation) {}

  public static List<Pair> pairs(String text) {
    List<String> lines = text.lines().toList();
    List<Pair> pairs = new ArrayList<>();
    for (int index = 0; index < lines.size(); index++) {
      if (!lines.get(index).startsWith("//")) {
        String original = lines.get(index++);
        pairs.add(
            new Pair(
                index,
                original,
                index < lines.size() ? Optional.of(lines.get(index)) : Optional.empty()));
      }
    }
    return pairs;
  }

  public static TranslationFile parse(String text) {
    TranslationFile file =
        new TranslationFile(new LinkedHashMap<>(), new HashMap<>(), new LinkedHashMap<>());
    List<String> lines = text.lines().toList();
    lines.stream()
        .map(SETTING::matcher)
        .filter(Matcher::matches)
        .forEach(setting -> file.settings.put(setting.group(1), setting.group(2).strip()));
    List<Pair> pairs = new ArrayList<>();
    for (Pair pair : pairs(text)) {
      Matcher words = WORDS.matcher(pair.line() > 1 ? lines.get(pair.line() - 2) : "");
      if (words.matches()) {
        file.addWords(pair.translation().orElse(""), Integer.parseInt(words.group(1)));
      } else {
        pairs.add(pair);
      }
    }
    // The best match comes first. Before 3.6, AGS knew only two escapes, and a text editor may have
    // left spaces at the ends of lines.
    file.add(pairs, TranslationFile::unescaped);
    file.add(pairs, line -> line.replace("\\\"", "\"").replace("\\\\", "\\"));
    file.add(pairs, line -> unescaped(line).stripTrailing());
    return file;
  }

  private void add(List<Pair> pairs, UnaryOperator<String> reading) {
    for (Pair pair : pairs) {
      String original = reading.apply(pair.original());
      String translated = reading.apply(pair.translation().orElse(""));
      if (!original.isEmpty() && !translated.isEmpty()) {
        lines.putIfAbsent(original, translated);
      }
    }
  }

  public Optional<Integer> font(String setting) {
    return Optional.ofNullable(settings.get(setting))
        .filter(value -> value.matches("[0-9]{1,6}"))
        .map(Integer::valueOf);
  }

  public Optional<Boolean> rightToLeft() {
    return Optional.ofNullable(settings.get("TextDirection"))
        .filter(value -> value.matches("LEFT|RIGHT"))
        .map("RIGHT"::equals);
  }

  /** Lines are copied from scripts, with their escapes. The backslash before a bracket stays. */
  public static String unescaped(String line) {
    return ESCAPE
        .matcher(line)
        .replaceAll(
            escape -> {
              int control = "nrabftv".indexOf(escape.group(1));
              return Matcher.quoteReplacement(
                  control < 0
                      ? escape.group(1)
                      : String.valueOf("\n\r\007\b\f\t\013".charAt(control)));
            });
  }

  public boolean translatesPatterns() {
    return "ON".equals(settings.get("AutoTranslateParserSaid"));
  }

  private void addWords(String list, int group) {
    for (String word : list.split(",")) {
      if (!word.isBlank()) {
        words.putIfAbsent(word.strip(), group);
      }
    }
  }
}
