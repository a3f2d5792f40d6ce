package org.questwright.engine.translation;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A {@code .trs} file: each original line is followed by its translation, or by an empty line.
 *
 * @param settings what its {@code //#Name=value} lines say
 */
public record TranslationFile(
    Map<String, String> lines, Map<String, String> settings, Map<String, Integer> words) {
  static final TranslationFile NONE = new TranslationFile(Map.of(), Map.of(), Map.of());

  private static final Pattern SETTING = Pattern.compile("//#(\\w+)=(.*)");

  /** Says that the next two lines list the text parser's words of a group, with commas. */
  private static final Pattern WORDS = Pattern.compile("//\\$PARSERWORD: *(\\d{1,5}) *");

  static TranslationFile parse(String text) {
    TranslationFile file =
        new TranslationFile(new LinkedHashMap<>(), new HashMap<>(), new LinkedHashMap<>());
    int group = -1;
    for (Iterator<String> rest = text.lines().iterator(); rest.hasNext(); ) {
      String line = rest.next();
      Matcher setting = SETTING.matcher(line);
      Matcher words = WORDS.matcher(line);
      if (words.matches()) {
        group = Integer.parseInt(words.group(1));
      } else if (setting.matches()) {
        file.settings.put(setting.group(1), setting.group(2).strip());
      } else if (!line.startsWith("//") && rest.hasNext()) {
        String translated = rest.next();
        if (group >= 0) {
          file.addWords(translated, group);
          group = -1;
        } else if (!translated.isEmpty() && !line.isEmpty()) {
          file.lines.putIfAbsent(unescaped(line), unescaped(translated));
        }
      }
    }
    // A text editor may have left spaces at the ends of lines. An exact match comes first.
    for (Map.Entry<String, String> pair : List.copyOf(file.lines.entrySet())) {
      if (!pair.getKey().isBlank() && !pair.getValue().isBlank()) {
        file.lines.putIfAbsent(pair.getKey().stripTrailing(), pair.getValue().stripTrailing());
      }
    }
    return file;
  }

  Optional<Integer> font(String setting) {
    return Optional.ofNullable(settings.get(setting))
        .filter(value -> value.matches("[0-9]{1,6}"))
        .map(Integer::valueOf);
  }

  Optional<Boolean> rightToLeft() {
    return Optional.ofNullable(settings.get("TextDirection"))
        .filter(value -> value.matches("LEFT|RIGHT"))
        .map("RIGHT"::equals);
  }

  /** Lines are copied from scripts, with their escapes. */
  public static String unescaped(String line) {
    return line.replace("\\\"", "\"").replace("\\\\", "\\");
  }

  boolean translatesPatterns() {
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
