package org.questwright.engine.text;

import java.util.Map;

/** Gives the texts that the player sees in the chosen language. */
public final class Translator {
  private Map<String, String> lines = Map.of();

  /** Uses these translations, by original text, from now on. */
  public void use(Map<String, String> translations) {
    lines = translations;
  }

  /** Returns a text's translation, or the text itself if it has none. */
  public String translate(String text) {
    return lines.getOrDefault(text, text);
  }
}
