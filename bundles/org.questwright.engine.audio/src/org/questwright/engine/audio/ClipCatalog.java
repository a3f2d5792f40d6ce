package org.questwright.engine.audio;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.Game;

/** Finds the game's clips, also by the numbers that the obsolete functions know them by. */
public final class ClipCatalog {
  private static final Pattern MUSIC_NAME = Pattern.compile("(?i)aMusic(\\d{1,9})");

  private final Map<AudioClip, ScriptClip> scriptClips = new HashMap<>();
  private final Map<String, AudioClip> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<Integer, AudioClip> byNumber = new HashMap<>();

  private final List<AudioClip> all;

  ClipCatalog(Game game) {
    all =
        game.getAudioClips().stream()
            .sorted(Comparator.comparingInt(AudioClip::getNumber))
            .toList();
    for (AudioClip clip : game.getAudioClips()) {
      byName.putIfAbsent(clip.getName(), clip);
      byNumber.putIfAbsent(clip.getNumber(), clip);
    }
  }

  public ScriptClip scriptClip(AudioClip clip) {
    return scriptClips.computeIfAbsent(clip, ScriptClip::new);
  }

  /** Returns the clips in the order of their numbers, without gaps. */
  public List<AudioClip> all() {
    return all;
  }

  @Nullable
  public AudioClip named(String name) {
    for (AudioClip clip : all) {
      if (clip.getName().equals(name)) {
        return clip;
      }
    }
    return null;
  }

  public @Nullable AudioClip withNumber(int number) {
    return byNumber.get(number);
  }

  /** Returns the clip named {@code aSound} and this number. */
  public @Nullable AudioClip numberedSound(int number) {
    return byName.get("aSound" + number);
  }

  @Nullable
  public AudioClip numberedMusic(int number) {
    return byName.get("aMusic" + number);
  }

  public Stream<AudioClip> separatePack() {
    return byName.values().stream().filter(AudioClip::isSeparatePack);
  }

  /** Returns the number in the name of a clip such as {@code aMusic3}, or else 0. */
  static int musicNumber(AudioClip clip) {
    Matcher name = MUSIC_NAME.matcher(clip.getName());
    return name.matches() ? Integer.parseInt(name.group(1)) : 0;
  }
}
