package org.questwright.edit.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.questwright.edit.Draft;
import org.questwright.edit.Progress;
import org.questwright.edit.flow.SpokenTexts;
import org.questwright.edit.script.MultiFileEdit;
import org.questwright.engine.audio.Voice;
import org.questwright.engine.text.VoiceCue;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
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
  private final MultiFileEdit rewrite = new MultiFileEdit();
  private final Map<Message, String> messages = new HashMap<>();
  private final Map<Translations, TrsText> translations = new HashMap<>();
  private final StringBuilder voiceScript = new StringBuilder();
  private final List<GameText> skipped = new ArrayList<>();
  private int added;

  /** Whoever can be the player may say the player's lines, so all of them count from one number. */
  private final Set<String> players = new HashSet<>();

  private int lastOfPlayers;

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
    KnownScripts scripts = KnownScripts.of(draft.project());
    Map<Location, Optional<String>> speakers = SpokenTexts.of(draft.game(), scripts.checked());
    List<GameText> gameTexts = GameText.withSpeakers(draft, speakers, progress);
    gameTexts.stream()
        .filter(
            text ->
                text.speaker().isEmpty()
                    && text.literal().filter(speakers::containsKey).isPresent())
        .forEach(skipped::add);
    Cast.players(draft, scripts.flow())
        .forEach(name -> players.add(Voice.shortName(draft.game(), name)));
    lastOfPlayers =
        gameTexts.stream()
            .filter(
                text ->
                    text.speaker()
                        .filter(name -> players.contains(Voice.shortName(draft.game(), name)))
                        .isPresent())
            .mapToInt(text -> VoiceCue.of(text.text()).number())
            .reduce(0, Math::max);
    // Speakers whose names start alike share their files' names, and so their numbers.
    gameTexts.stream()
        .filter(gameText -> gameText.speaker().isPresent())
        .collect(
            Collectors.groupingBy(
                gameText -> Voice.shortName(draft.game(), gameText.speaker().orElseThrow()),
                TreeMap::new,
                Collectors.toList()))
        .forEach(this::number);
    if (!skipped.isEmpty()) {
      voiceScript.append(
          "\n"
              + "Without a number, as the speaker is only known when the game runs, or the text is"
              + " also used otherwise\n\n");
      skipped.forEach(
          gameText ->
              voiceScript.append(
                  "%s: %s\n".formatted(gameText.origin(), oneLine(gameText.plain()))));
    }
  }

  /** Returns how many spoken lines cannot be given a number. The voice script lists them. */
  public int skipped() {
    return skipped.size();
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

  private void number(String stem, List<GameText> gameTexts) {
    int last =
        gameTexts.stream()
            .mapToInt(gameText -> VoiceCue.of(gameText.text()).number())
            .reduce(players.contains(stem) ? lastOfPlayers : 0, Math::max);
    voiceScript
        .append('\n')
        .append(
            gameTexts.stream()
                .map(gameText -> gameText.speaker().orElseThrow())
                .distinct()
                .collect(Collectors.joining(", ")))
        .append("\n\n");
    // The same words by the same speaker need only one recording.
    Map<List<String>, Integer> recordings = new HashMap<>();
    gameTexts.stream()
        .filter(gameText -> VoiceCue.of(gameText.plain()).number() > 0)
        .forEach(
            gameText ->
                recordings.putIfAbsent(words(gameText), VoiceCue.of(gameText.plain()).number()));
    Set<String> listed = new LinkedHashSet<>();
    for (GameText gameText : gameTexts) {
      VoiceCue cue = VoiceCue.of(gameText.plain());
      if (!recordings.containsKey(words(gameText))) {
        recordings.put(words(gameText), ++last);
      }
      int number = cue.number() > 0 ? cue.number() : recordings.getOrDefault(words(gameText), last);
      if (cue.number() == 0) {
        prefix(gameText, "&" + number + " ");
      }
      listed.add("%-10s %s\n".formatted(stem + number, oneLine(cue.text())));
    }
    listed.forEach(voiceScript::append);
    lastOfPlayers = players.contains(stem) ? last : lastOfPlayers;
  }

  private static List<String> words(GameText gameText) {
    return List.of(gameText.speaker().orElseThrow(), VoiceCue.of(gameText.plain()).text().strip());
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\R", " ");
  }

  private void prefix(GameText gameText, String cue) {
    added++;
    gameText
        .place()
        .ifPresent(
            place -> rewrite.replace(new Span(place.source(), place.start(), place.start()), cue));
    gameText.message().ifPresent(message -> messages.put(message, cue + message.getText()));
    for (TrsText file : translations.values()) {
      String translated = file.translation(gameText.text());
      if (!translated.isEmpty()) {
        file.put(cue + gameText.text(), cue + translated);
      }
    }
  }
}
