package org.questwright.edit.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.questwright.edit.Draft;
import org.questwright.edit.Progress;
import org.questwright.edit.flow.SpokenTexts;
import org.questwright.engine.audio.Voice;
import org.questwright.engine.text.VoiceCue;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.Game;
import org.questwright.model.project.ProjectLayout;
import org.questwright.script.source.Span;

/** Lists a game's spoken lines with their recordings. */
public final class VoiceLines {
  private static final Pattern RECORDING = Pattern.compile("(?i)(.+)\\.(wav|ogg|mp3)");

  private VoiceLines() {}

  /**
   * Returns the lines by speaker and then in the game's order, and last the recordings that are
   * left over.
   */
  public static List<VoiceLine> of(Draft draft, Progress progress) throws InputException {
    return of(draft, KnownScripts.of(draft.project()), progress);
  }

  static List<VoiceLine> of(Draft draft, KnownScripts scripts, Progress progress)
      throws InputException {
    Map<String, String> recordings = new TreeMap<>();
    for (String file : draft.files().list(Voice.FOLDER)) {
      Matcher parts = RECORDING.matcher(file);
      if (parts.matches()) {
        recordings.putIfAbsent(parts.group(1).toLowerCase(Locale.ROOT), Voice.FOLDER + "/" + file);
      }
    }
    Map<String, String> recorded = RecordedTexts.read(draft.files());
    List<String> players = Cast.players(draft, scripts.flow());
    Map<String, String> scenes = scenesOf(draft.game());
    List<VoiceLine> lines = new ArrayList<>();
    Set<List<Object>> listed = new HashSet<>();
    Optional<GameText> before = Optional.empty();
    List<GameText> spoken = spoken(draft, scripts, progress);
    Map<String, List<String>> unknown =
        Spelling.unknownIn(draft, spoken.stream().map(GameText::plain).collect(Collectors.toSet()));
    for (GameText text : spoken) {
      VoiceCue words = VoiceCue.of(text.plain());
      Location place =
          text.place()
              .map(at -> new Location(at.source().file(), at.line(), 0, 0))
              .orElse(Location.of(text.origin()));
      for (String speaker : text.ofPlayer() ? players : List.of(text.speaker().orElseThrow())) {
        String name =
            words.number() == 0 ? "" : Voice.shortName(draft.game(), speaker) + words.number();
        Optional<String> file = Optional.ofNullable(recordings.get(name));
        if (listed.add(List.of(speaker, words))) {
          lines.add(
              new VoiceLine(
                  speaker,
                  scenes.getOrDefault(place.file(), place.file()),
                  before.filter(other -> leadsTo(other, text)).map(VoiceLines::asCue).orElse(""),
                  words.text(),
                  place,
                  name,
                  file,
                  stateOf(name, file, recorded, words.text()),
                  unknown.getOrDefault(text.plain(), List.of())));
        }
      }
      before = Optional.of(text);
    }
    lines.sort(Comparator.comparing(VoiceLine::speaker));
    lines.forEach(line -> recordings.remove(line.name()));
    recordings.forEach(
        (name, file) ->
            lines.add(
                new VoiceLine(
                    "",
                    "",
                    "",
                    recorded.getOrDefault(name, ""),
                    Location.of(file),
                    name,
                    Optional.of(file),
                    VoiceLine.State.LEFT_OVER,
                    List.of())));
    return lines;
  }

  /** Notes that some lines' recordings have their present words, as one edit. */
  public static void markCurrent(Draft draft, List<VoiceLine> lines) throws InputException {
    SortedMap<String, String> texts = RecordedTexts.read(draft.files());
    lines.stream()
        .filter(line -> !line.name().isEmpty() && line.state() != VoiceLine.State.LEFT_OVER)
        .forEach(line -> texts.put(line.name(), RecordedTexts.wordsOf(line.text())));
    draft.edit("Mark Recordings as Current", () -> RecordedTexts.write(draft, texts));
  }

  /** Notes the words that actors are given. A recording that is known to be outdated stays so. */
  public static void handOut(Draft draft, List<VoiceLine> lines) throws InputException {
    markCurrent(
        draft, lines.stream().filter(line -> line.state() != VoiceLine.State.OUTDATED).toList());
  }

  private static VoiceLine.State stateOf(
      String name, Optional<String> file, Map<String, String> recorded, String text) {
    if (file.isEmpty()) {
      return name.isEmpty() ? VoiceLine.State.UNNUMBERED : VoiceLine.State.MISSING;
    }
    return !recorded.containsKey(name) || RecordedTexts.wordsOf(text).equals(recorded.get(name))
        ? VoiceLine.State.RECORDED
        : VoiceLine.State.OUTDATED;
  }

  private static List<GameText> spoken(Draft draft, KnownScripts scripts, Progress progress)
      throws InputException {
    Map<String, List<GameText>> byFile = new LinkedHashMap<>();
    for (GameText text :
        GameText.withSpeakers(draft, SpokenTexts.of(draft.game(), scripts.checked()), progress)) {
      if (text.speaker().isPresent()) {
        byFile
            .computeIfAbsent(
                text.place().map(at -> at.source().file()).orElse(""), file -> new ArrayList<>())
            .add(text);
      }
    }
    return byFile.values().stream()
        .flatMap(
            texts ->
                texts.stream()
                    .sorted(
                        Comparator.comparingInt(text -> text.place().map(Span::start).orElse(0))))
        .toList();
  }

  private static boolean leadsTo(GameText first, GameText second) {
    if (first.place().isEmpty() || second.place().isEmpty()) {
      return false;
    }
    Span from = first.place().get();
    Span to = second.place().get();
    if (!from.source().file().equals(to.source().file())) {
      return false;
    }
    // A function ends, or a dialog's option starts, at the start of a line.
    String between = from.source().text().substring(from.start(), to.start());
    return !between.contains("\n}") && !between.contains("\n@");
  }

  private static String asCue(GameText text) {
    return (text.ofPlayer() ? "player" : text.speaker().orElse(""))
        + ": "
        + VoiceCue.of(text.plain()).text();
  }

  private static Map<String, String> scenesOf(Game game) {
    Map<String, String> scenes = new HashMap<>();
    game.getRooms()
        .forEach(
            room ->
                scenes.put(
                    ProjectLayout.script(room),
                    ("Room " + room.getNumber() + " " + room.getDescription()).strip()));
    game.getDialogs()
        .forEach(dialog -> scenes.put(ProjectLayout.script(dialog), "Dialog " + dialog.getName()));
    game.getScripts()
        .forEach(module -> scenes.put(ProjectLayout.script(module), "Script " + module.getName()));
    return scenes;
  }
}
