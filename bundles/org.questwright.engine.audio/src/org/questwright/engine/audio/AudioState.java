package org.questwright.engine.audio;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.Game;
import org.questwright.script.runtime.state.Restores;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;

/**
 * All that a saved game holds of the sound. {@link Audio} and its parts play from it, and change
 * it.
 */
@SavedType(value = "Audio", inPlace = true)
public final class AudioState {
  /** The clips that wait for a channel. */
  @SavedType(value = "ClipPlayer", inPlace = true)
  static final class ClipQueue {
    @Saved("queue")
    final List<Track> queue = new ArrayList<>();
  }

  /** The settings and the queue of the obsolete music functions. */
  @SavedType(value = "Jukebox", inPlace = true)
  public static final class LegacyMusic {
    @Saved("queue")
    final List<Request> queue = new ArrayList<>();

    /** Whether tunes started from now on repeat. */
    @Saved("repeats")
    public boolean repeats = true;

    /** How far a fade moves each tick, out of 255. */
    @Saved("crossfade")
    int crossfade;

    @Saved("masterVolume")
    int masterVolume = 160;

    @Saved("roomVolume")
    int roomVolume;
  }

  /** A tune that waits its turn. */
  @SavedType("Jukebox$Request")
  static final class Request {
    @Saved("number")
    final int number;

    @Saved("repeats")
    final boolean repeats;

    @Restores
    Request(int number, boolean repeats) {
      this.number = number;
      this.repeats = repeats;
    }
  }

  /** The settings of the obsolete functions for sound effects and ambient sounds. */
  @SavedType(value = "NumberedSounds", inPlace = true)
  static final class LegacySounds {
    /** From 0 to 255. */
    @Saved("volume")
    int volume = 255;
  }

  /** The master volume, and how other sounds give way to speech. */
  @SavedType(value = "Listener", inPlace = true)
  public static final class Volumes {
    /** A percentage. */
    @Saved("masterVolume")
    public int masterVolume = 100;

    /** What speech takes off the obsolete music and ambience, or if negative the volume it sets. */
    @Saved("speechMusicDrop")
    public int speechMusicDrop = 60;

    @Saved("duckingTicks")
    int duckingTicks;
  }

  /** Whether recorded speech is played, and how loud. */
  @SavedType(value = "Voice", inPlace = true)
  static final class VoiceSettings {
    @Saved("mode")
    int mode = AudioEnums.VoiceMode.VOICE_AND_TEXT;

    @Saved("level")
    int level = VolumeScale.FULL;
  }

  @Saved("jukebox")
  public final LegacyMusic legacyMusic = new LegacyMusic();

  @Saved("listener")
  public final Volumes volumes = new Volumes();

  @Saved("scoreSound")
  public @Nullable AudioClip scoreSound;

  /** Not 0 if the obsolete ambient sounds play on in the next room. */
  @Saved("ambientSoundsPersist")
  public int ambientSoundsPersist;

  @Saved("channels")
  final ChannelTable channels;

  @Saved("clips")
  final ClipQueue clips = new ClipQueue();

  @Saved("numberedSounds")
  final LegacySounds legacySounds = new LegacySounds();

  @Saved("voice")
  final VoiceSettings voice = new VoiceSettings();

  @Saved("clock")
  final TickClock clock = new TickClock();

  @Saved("roomMusic")
  @Nullable
  AudioClip roomMusic;

  /** Makes the state with which a game starts. */
  public AudioState(Game game) {
    channels = new ChannelTable(game);
    legacyMusic.crossfade = game.getSettings().getMusicCrossfade().ordinal();
    scoreSound = game.getSettings().getScoreSound();
  }
}
