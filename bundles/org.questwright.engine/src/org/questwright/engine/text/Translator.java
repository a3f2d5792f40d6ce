package org.questwright.engine.text;

import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.Format;

/** Gives the texts that the player sees in the chosen language. */
public final class Translator {
  private Map<String, String> lines = Map.of();
  private Map<String, Integer> words = Map.of();

  /** Uses these translations, by original text, from now on. */
  public void use(Map<String, String> translations) {
    lines = translations;
  }

  /** Uses these words of the text parser, each with its group, from now on. */
  public void useWords(Map<String, Integer> groups) {
    words = groups;
  }

  public Map<String, Integer> words() {
    return words;
  }

  /** Returns a text's translation, or the text itself if it has none. */
  public String translate(String text) {
    return lines.getOrDefault(text, text);
  }

  /** Translates a format, and fills in its values. */
  public String format(String format, @Nullable Object[] values) {
    return translate(Format.apply(translate(format), values));
  }
}
