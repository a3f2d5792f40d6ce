package org.questwright.engine.bindings.audio;

import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.AcceptsNull;
import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.audio.Audio;
import org.questwright.engine.audio.AudioChannel;
import org.questwright.engine.audio.AudioEnums;
import org.questwright.engine.audio.Channels;
import org.questwright.engine.audio.NumberedSounds;
import org.questwright.engine.audio.OptionalArgument;
import org.questwright.engine.audio.ScriptClip;
import org.questwright.engine.audio.Track;
import org.questwright.engine.audio.TypeSettings;
import org.questwright.engine.flow.ScriptWarnings;
import org.questwright.engine.world.CharacterState;
import org.questwright.media.audio.SoundFormat;
import org.questwright.model.game.AudioType;

/** Implements the members of the script type {@code Game} that are about sound. */
@ScriptApi("Game")
public final class GameAudioApi {
  private static final int VOICE_TYPE = 0;
  private static final int NORMAL_PRIORITY = 50;

  private final Audio audio;
  private final ScriptWarnings warnings;

  public GameAudioApi(Audio audio, ScriptWarnings warnings) {
    this.warnings = warnings;
    this.audio = audio;
  }

  @ScriptFunction(help = "Tells whether a clip of an audio type, or any clip, is playing.")
  public boolean isAudioPlaying(
      @As("AudioType") @Default(OptionalArgument.NO_VALUE_TEXT) int audioType) {
    Predicate<Track> ofType = ofType("Game.IsAudioPlaying", audioType);
    return !audio.channels.isSkipping()
        && audio.isPlaying(ofType.and(track -> track.clip != null || track.playedAs != null));
  }

  @ScriptFunction(help = "Stops the clips of an audio type, or all sound, and those queued too.")
  public void stopAudio(@As("AudioType") @Default(OptionalArgument.NO_VALUE_TEXT) int audioType) {
    audio.clips.cancel(ofType("Game.StopAudio", audioType));
  }

  @ScriptFunction(help = "Sets by how many points an audio type gets quieter while a voice speaks.")
  public void setAudioTypeSpeechVolumeDrop(@As("AudioType") int audioType, int volumeDrop) {
    TypeSettings settings = settings("Game.SetAudioTypeSpeechVolumeDrop", audioType);
    if (settings != null) {
      settings.speechDrop = Math.max(-100, Math.min(100, volumeDrop));
    }
  }

  @ScriptFunction(
      help = "Sets the volume, from 0 to 100, of an audio type's playing or later clips, or both.")
  public void setAudioTypeVolume(
      @As("AudioType") int audioType, int volume, @As("ChangeVolumeType") int change) {
    int percent = warnings.clamp("Game.SetAudioTypeVolume: the volume", volume, 0, 100);
    TypeSettings settings = settings("Game.SetAudioTypeVolume", audioType);
    boolean both = change == AudioEnums.VolumeChange.BOTH;
    if (settings != null && (both || change == AudioEnums.VolumeChange.EXISTING)) {
      audio.clips.setPlayingVolume(settings, percent);
    }
    if (settings != null && (both || change == AudioEnums.VolumeChange.FUTURE)) {
      audio.clips.setFutureVolume(settings, percent);
    }
  }

  @ScriptFunction(
      name = "GetMODPattern",
      help = "Returns the place in its order of the tracker music of PlayMusic, or else -1.")
  public int modulePattern() {
    Track track = audio.legacyMusic.track();
    return track != null && track.is(SoundFormat.MODULE) ? track.position() : -1;
  }

  @ScriptFunction(
      help = "Stops the sound effects, and the ambient sounds if asked. Use StopAudio instead.",
      available = @Available(legacy = Available.Legacy.AUDIO))
  public void stopSound(@Default("false") boolean includeAmbientSounds) {
    audio.clips.cancel(
        track ->
            track.role == Track.Role.AMBIENT || hasType(track, NumberedSounds.AMBIENT_TYPE)
                ? includeAmbientSounds
                : hasType(track, NumberedSounds.EFFECT_TYPE));
  }

  @ScriptAttribute(
      help = "How many audio clips the game has.",
      available = @Available(since = "3.4.0"))
  public int getAudioClipCount() {
    return audio.catalog().all().size();
  }

  @ScriptAttribute(
      help = "The game's audio clips from 0, and null past the last.",
      available = @Available(since = "3.4.0"))
  public @Nullable ScriptClip getAudioClips(int index) {
    return index < 0 || index >= getAudioClipCount()
        ? null
        : audio.catalog().scriptClip(audio.catalog().all().get(index));
  }

  @ScriptFunction(
      help =
          "Plays a recorded line without waiting, or returns null. Null is the narrator. As speech,"
              + " it makes other sounds quieter.",
      available = @Available(since = "3.5.0"))
  public @Nullable AudioChannel playVoiceClip(
      @AcceptsNull @Nullable CharacterState speaker, int cue, @Default("true") boolean asSpeech) {
    return audio
            .voice()
            .startDetached(speaker == null ? null : speaker.definition.getName(), cue, asSpeech)
        ? audio.channels.get(Channels.VOICE)
        : null;
  }

  @ScriptFunction(
      help =
          "Takes voices from a folder within speech, or for an empty name from speech itself. Tells"
              + " whether there are any; if not, speech is used.",
      available = @Available(since = "3.6.0"))
  public boolean changeSpeechVox(String newName) {
    return audio.voice().usePack(newName);
  }

  @ScriptAttribute(
      help = "The name that ChangeSpeechVox last succeeded with, or an empty one.",
      available = @Available(since = "3.6.0"))
  public String getSpeechVoxFilename() {
    return audio.voice().pack();
  }

  @ScriptFunction(
      help = "Plays a line of speech, or with null the narrator's, as a clip of an audio type.",
      available = @Available(since = "3.6.3"))
  public @Nullable AudioChannel playVoiceClipAsType(
      @AcceptsNull @Nullable CharacterState speaker,
      int cue,
      @As("AudioType") int type,
      @Default(OptionalArgument.NO_VALUE_TEXT) int channel,
      @As("AudioPriority") @Default(OptionalArgument.NO_VALUE_TEXT) int priority,
      @As("RepeatStyle") @Default(OptionalArgument.NO_VALUE_TEXT) int repeat) {
    Track track =
        audio
            .voice()
            .load(Track.Role.CLIP, speaker == null ? null : speaker.definition.getName(), cue);
    if (track == null) {
      return null;
    }
    track.priority = priority == OptionalArgument.NO_VALUE ? NORMAL_PRIORITY : priority;
    track.repeats = repeat != OptionalArgument.NO_VALUE && repeat != 0;
    return audio.clips.playAs(type, channel, track, 100);
  }

  @ScriptFunction(
      help = "Returns the volume at which clips of a type start, or -1 if each has its own.",
      available = @Available(since = "3.6.3"))
  public int getAudioTypeVolume(@As("AudioType") int audioType) {
    TypeSettings settings = settings("Game.GetAudioTypeVolume", audioType);
    return settings == null ? TypeSettings.CLIPS_OWN_VOLUME : settings.volume;
  }

  @ScriptFunction(
      help = "Returns how much quieter clips of a type are while a voice speaks.",
      available = @Available(since = "3.6.3"))
  public int getAudioTypeSpeechVolumeDrop(@As("AudioType") int audioType) {
    TypeSettings settings = settings("Game.GetAudioTypeSpeechVolumeDrop", audioType);
    return settings == null ? 0 : settings.speechDrop;
  }

  @ScriptFunction(
      help =
          "Returns by how much the volume of a type's clips fades in a tick, or 0 if they do not"
              + " fade.",
      available = @Available(since = "3.6.3"))
  public int getAudioTypeCrossfadeSpeed(@As("AudioType") int audioType) {
    TypeSettings settings = settings("Game.GetAudioTypeCrossfadeSpeed", audioType);
    return settings == null ? 0 : settings.crossfade;
  }

  @ScriptFunction(
      help =
          "Sets by how much the volume of a type's clips fades in a tick, from 0 for no fade to"
              + " 100.",
      available = @Available(since = "3.6.3"))
  public void setAudioTypeCrossfadeSpeed(@As("AudioType") int audioType, int speed) {
    TypeSettings settings = settings("Game.SetAudioTypeCrossfadeSpeed", audioType);
    if (settings != null) {
      settings.crossfade =
          warnings.clamp("Game.SetAudioTypeCrossfadeSpeed: the speed", speed, 0, 100);
    }
  }

  private Predicate<Track> ofType(String function, int number) {
    if (number == OptionalArgument.NO_VALUE) {
      return track -> true;
    }
    settings(function, number);
    return track -> hasType(track, number);
  }

  private static boolean hasType(Track track, int number) {
    AudioType type = track.type();
    return type != null && type.getNumber() == number;
  }

  /** Returns null for the type that AGS keeps for voices, which is valid but has no clips. */
  private @Nullable TypeSettings settings(String function, int number) {
    TypeSettings settings = audio.channels.settingsByNumber(number);
    if (settings == null && number != VOICE_TYPE) {
      warnings.warn(function + ": there is no audio type " + number);
    }
    return settings;
  }
}
