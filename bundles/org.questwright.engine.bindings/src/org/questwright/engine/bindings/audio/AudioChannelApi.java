package org.questwright.engine.bindings.audio;

import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.audio.Audio;
import org.questwright.engine.audio.AudioChannel;
import org.questwright.engine.audio.ScriptClip;
import org.questwright.engine.audio.Track;
import org.questwright.engine.audio.VolumeScale;
import org.questwright.media.audio.SoundFormat;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.AudioType;
import org.questwright.script.runtime.values.Require;

/**
 * Implements the members of the script type {@code AudioChannel}. An idle channel reads as 0, and
 * ignores changes.
 */
@ScriptApi("AudioChannel")
public final class AudioChannelApi {
  /** While a cutscene is skipped, a script that waits for a position must not wait. */
  private static final int SKIPPED_POSITION = 999_999_999;

  private final Audio audio;

  public AudioChannelApi(Audio audio) {
    this.audio = audio;
  }

  @ScriptFunction(
      help =
          "Jumps to a position: a sample for WAV and VOC, a millisecond for OGG and MP3, a beat"
              + " for MIDI, and a place in the order of patterns for MOD, XM, S3M and IT.")
  public void seek(@This AudioChannel channel, int position) {
    Require.range("AudioChannel.Seek: the position", position, 0, Integer.MAX_VALUE);
    change(channel, track -> track.seek(position));
  }

  @ScriptFunction(
      help = "Makes the sound quieter the farther the player is from a point. (0, 0) undoes this.")
  public void setRoomLocation(
      @This AudioChannel channel, int x, int y, @Default("0") int maxDistance) {
    change(
        channel,
        track -> {
          track.sourceX = x;
          track.sourceY = y;
          track.audibleDistance = maxDistance;
        });
  }

  @ScriptFunction(help = "Stops the sound, or fades it out if its audio type crossfades.")
  public void stop(@This AudioChannel channel) {
    audio.channels.stop(channel.id);
  }

  @ScriptAttribute(name = "ID", help = "The channel's index in System.AudioChannels.")
  public int getId(@This AudioChannel channel) {
    return channel.id;
  }

  @ScriptAttribute(help = "Whether it is playing. It is false while a cutscene is skipped.")
  public boolean getIsPlaying(@This AudioChannel channel) {
    return audio.channels.track(channel.id) != null && !audio.channels.isSkipping();
  }

  @ScriptAttribute(help = "The length of the sound in milliseconds, or 0 if there is none.")
  public int getLengthMs(@This AudioChannel channel) {
    return read(channel, Track::lengthMillis);
  }

  @ScriptAttribute(help = "The balance, from -100 for only the left speaker to 100 for the right.")
  public int getPanning(@This AudioChannel channel) {
    return read(channel, track -> track.panning);
  }

  public void setPanning(@This AudioChannel channel, int panning) {
    Require.range("AudioChannel.Panning", panning, -100, 100);
    change(channel, track -> track.panning = panning);
  }

  @ScriptAttribute(help = "The clip that is playing, or null.")
  public @Nullable ScriptClip getPlayingClip(@This AudioChannel channel) {
    Track track = audio.channels.track(channel.id);
    AudioClip clip = track == null ? null : track.clip;
    return clip == null ? null : audio.catalog().scriptClip(clip);
  }

  @ScriptAttribute(help = "How far the sound has got, in the units of Seek.")
  public int getPosition(@This AudioChannel channel) {
    return read(
        channel, track -> audio.channels.isSkipping() ? SKIPPED_POSITION : track.position());
  }

  @ScriptAttribute(help = "How far the sound has got, in milliseconds. It is 0 for MIDI.")
  public int getPositionMs(@This AudioChannel channel) {
    return read(channel, track -> audio.channels.isSkipping() ? SKIPPED_POSITION : millis(track));
  }

  @ScriptAttribute(help = "The volume of this sound from 0 to 100, before distance and speech.")
  public int getVolume(@This AudioChannel channel) {
    return read(channel, track -> VolumeScale.toPercent(track.level));
  }

  public void setVolume(@This AudioChannel channel, int volume) {
    Require.range("AudioChannel.Volume", volume, 0, 100);
    change(channel, track -> track.level = VolumeScale.ofPercent(volume));
  }

  @ScriptFunction(help = "Jumps to a millisecond.", available = @Available(since = "3.6.0"))
  public void seekMs(@This AudioChannel channel, int position) {
    Require.range("AudioChannel.SeekMs: the position", position, 0, Integer.MAX_VALUE);
    change(channel, track -> track.seekMillis(position));
  }

  @ScriptFunction(
      help = "Holds the sound where it is. It keeps its channel, and counts as playing.",
      available = @Available(since = "3.6.0"))
  public void pause(@This AudioChannel channel) {
    change(channel, track -> track.paused = true);
  }

  @ScriptFunction(help = "Lets a paused sound go on.", available = @Available(since = "3.6.0"))
  public void resume(@This AudioChannel channel) {
    change(channel, track -> track.paused = false);
  }

  @ScriptAttribute(help = "Whether its sound is paused.", available = @Available(since = "3.6.0"))
  public boolean getIsPaused(@This AudioChannel channel) {
    return read(channel, track -> track.paused ? 1 : 0) != 0;
  }

  @ScriptAttribute(
      help = "How many milliseconds of the sound play in a second. The pitch changes with it.",
      available = @Available(since = "3.4.0"))
  public int getSpeed(@This AudioChannel channel) {
    return read(channel, track -> track.speed);
  }

  public void setSpeed(@This AudioChannel channel, int speed) {
    change(
        channel,
        track -> track.speed = speed <= 0 ? Track.NORMAL_SPEED : Math.min(Track.MAX_SPEED, speed));
  }

  @ScriptAttribute(
      help = "The audio type that its sound plays as: 0 for a voice, and -1 if it is idle.",
      available = @Available(since = "3.6.3"))
  public @As("AudioType") int getPlayingType(@This AudioChannel channel) {
    Track track = audio.channels.track(channel.id);
    AudioType type = track == null ? null : track.type();
    return type != null
        ? type.getNumber()
        : track != null && track.role == Track.Role.VOICE ? 0 : -1;
  }

  private static int millis(Track track) {
    return track.is(SoundFormat.MIDI) ? 0 : track.positionMillis();
  }

  private int read(AudioChannel channel, ToIntFunction<Track> value) {
    Track track = audio.channels.track(channel.id);
    return track == null ? 0 : value.applyAsInt(track);
  }

  private void change(AudioChannel channel, Consumer<Track> change) {
    Track track = audio.channels.track(channel.id);
    if (track != null) {
      change.accept(track);
    }
  }
}
