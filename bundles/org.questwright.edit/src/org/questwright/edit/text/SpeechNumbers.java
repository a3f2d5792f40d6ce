package org.questwright.edit.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.questwright.edit.Draft;
import org.questwright.edit.Progress;
import org.questwright.edit.script.Rewrite;
import org.questwright.engine.audio.Voice;
import org.questwright.engine.text.VoiceCue;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Message;
import org.questwright.model.game.Translation;
import org.questwright.script.source.Span;

/**
 * Gives each spoken line the {@code &12} that names its recording, and lists the lines for the
 * actors.
 */
public final class SpeechNumbers {
  /** Where the list goes. */
  public static final String VOICE_SCRIPT = "voice-script.txt";

  private final Draft draft;
  private final Rewrite rewrite = new Rewrite();
  private final Map<Message, String> messages = new HashMap<>();
  private final Map<Translations, TrsText> translations = new HashMap<>();
  private final StringBuilder voiceScript = new StringBuilder();
  private int added;

  /**
   * Works out the numbers, and changes nothing. A line that has one keeps it, so recordings stay
   * right.
   */
  public SpeechNumbers(Draft draft, Progress progress) throws InputException {
    this.draft = draft;
    for (Translation language : draft.game().getTranslations()) {
      Translations file = new Translations(draft, language);
      translations.put(file, file.read());
    }
    // Speakers whose names start alike share their files' names, and so their numbers.
    Phrase.all(draft, progress).stream()
        .filter(phrase -> phrase.speaker().isPresent())
        .collect(
            Collectors.groupingBy(
                phrase -> Voice.shortName(draft.game(), phrase.speaker().orElseThrow()),
                TreeMap::new,
                Collectors.toList()))
        .forEach(this::number);
  }

  /** Returns how many lines get a number. */
  public int added() {
    return added;
  }

  /**
   * Writes the numbers and the voice script, and carries translations over to the numbered lines,
   * as one edit.
   */
  public void apply() throws InputException {
    draft.edit(
        "Number Speech",
        () -> {
          rewrite.applyTo(draft);
          messages.forEach(Message::setText);
          for (Map.Entry<Translations, TrsText> file : translations.entrySet()) {
            file.getKey().write("", file.getValue());
          }
          draft.write(VOICE_SCRIPT, voiceScript.toString().stripLeading());
        });
  }

  private void number(String stem, List<Phrase> phrases) {
    int last =
        phrases.stream().mapToInt(phrase -> VoiceCue.of(phrase.text()).number()).max().orElse(0);
    voiceScript
        .append('\n')
        .append(
            phrases.stream()
                .map(phrase -> phrase.speaker().orElseThrow())
                .distinct()
                .collect(Collectors.joining(", ")))
        .append("\n\n");
    for (Phrase phrase : phrases) {
      VoiceCue cue = VoiceCue.of(phrase.plain());
      int number = cue.number() > 0 ? cue.number() : ++last;
      if (cue.number() == 0) {
        prefix(phrase, "&" + number + " ");
      }
      voiceScript.append("%-10s %s\n".formatted(stem + number, cue.text()));
    }
  }

  private void prefix(Phrase phrase, String cue) {
    added++;
    phrase
        .place()
        .ifPresent(
            place -> rewrite.replace(new Span(place.source(), place.start(), place.start()), cue));
    phrase.message().ifPresent(message -> messages.put(message, cue + message.getText()));
    for (TrsText file : translations.values()) {
      String translated = file.translation(phrase.text());
      if (!translated.isEmpty()) {
        file.put(cue + phrase.text(), cue + translated);
      }
    }
  }
}
