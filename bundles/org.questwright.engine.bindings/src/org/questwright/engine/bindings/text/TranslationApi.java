package org.questwright.engine.bindings.text;

import org.questwright.api.script.Available;
import org.questwright.api.script.Available.Legacy;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.text.Translator;
import org.questwright.engine.translation.Languages;
import org.questwright.script.runtime.TextBuffer;

/** Implements the global script functions that concern translations. */
@ScriptApi
public final class TranslationApi {
  private final Languages languages;
  private final Translator translator;

  public TranslationApi(Languages languages, Translator translator) {
    this.languages = languages;
    this.translator = translator;
  }

  @ScriptFunction(
      help = "Returns a text in the player's language, or as it is if it has no translation.")
  public String getTranslation(String originalText) {
    return translator.translate(originalText);
  }

  @ScriptFunction(help = "Returns 1 if a translation is in use, and otherwise 0.")
  public int isTranslationAvailable() {
    return languages.name().isEmpty() ? 0 : 1;
  }

  @ScriptFunction(
      help = "Puts the translation's name in a buffer, and returns 1 if one is in use.",
      available = @Available(legacy = Legacy.STRINGS))
  public int getTranslationName(TextBuffer buffer) {
    buffer.set(languages.name());
    return isTranslationAvailable();
  }
}
