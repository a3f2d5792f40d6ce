package org.questwright.engine.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.questwright.model.game.AudioType;

/**
 * A volume that lasts from one sound to the next, and that a game's menu may therefore set.
 *
 * @param key names it, and stays the same when the game is updated
 */
public record VolumeControl(
    String key, int least, int most, IntSupplier getter, IntConsumer setter) {
  /** The most that the obsolete functions make of the music's master volume. */
  private static final int LOUDEST_MUSIC = 255;

  public static List<VolumeControl> allOf(Audio audio) {
    AudioState state = audio.state;
    List<VolumeControl> all = new ArrayList<>();
    all.add(
        new VolumeControl(
            "volume",
            0,
            100,
            () -> state.volumes.masterVolume,
            value -> state.volumes.masterVolume = value));
    all.add(
        new VolumeControl(
            "speech-volume",
            0,
            VolumeScale.FULL,
            () -> state.voice.level,
            audio.voice()::setLevel));
    all.add(
        new VolumeControl(
            "legacy-music-volume",
            -LOUDEST_MUSIC,
            LOUDEST_MUSIC,
            () -> state.legacyMusic.masterVolume,
            audio.legacyMusic::setMasterVolume));
    all.add(
        new VolumeControl(
            "legacy-sound-volume",
            0,
            255,
            () -> state.legacySounds.volume,
            audio.numberedSounds::setVolume));
    for (TypeSettings settings : state.channels.types) {
      AudioType type = settings.definition;
      if (type != null) {
        all.add(
            new VolumeControl(
                "volume." + type.getName(),
                0,
                100,
                () -> settings.volume,
                value -> {
                  audio.clips.setPlayingVolume(settings, value);
                  audio.clips.setFutureVolume(settings, value);
                }));
      }
    }
    return all;
  }
}
