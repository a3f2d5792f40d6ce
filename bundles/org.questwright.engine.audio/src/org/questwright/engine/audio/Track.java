package org.questwright.engine.audio;

import static java.util.Objects.requireNonNull;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.port.Frontend;
import org.questwright.media.audio.Resampler;
import org.questwright.media.audio.Sound;
import org.questwright.media.audio.SoundFormat;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.AudioType;
import org.questwright.script.runtime.state.Restores;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;

/** One playing of a sound: its position and its volume. */
@SavedType("Track")
public final class Track {
  /** What started a track, which decides how it gives way to speech. */
  @SavedType("Track$Role")
  public enum Role {
    @Saved("CLIP")
    CLIP,
    @Saved("VOICE")
    VOICE,
    /** The obsolete music functions. */
    @Saved("MUSIC")
    MUSIC,
    /** The obsolete {@code PlayAmbientSound}. */
    @Saved("AMBIENT")
    AMBIENT
  }

  public static final int NORMAL_SPEED = 1000;
  public static final int MAX_SPEED = 100_000;

  @Saved("role")
  public final Role role;

  @Saved("file")
  final String file;

  @Saved("clip")
  public final @Nullable AudioClip clip;

  /** The type that it plays as, if that is not its clip's. */
  @Saved("playedAs")
  public @Nullable AudioType playedAs;

  @Saved("repeats")
  public boolean repeats;

  @Saved("priority")
  public int priority;

  @Saved("level")
  public int level = VolumeScale.FULL;

  /** From -100, which is left, to 100. */
  @Saved("panning")
  public int panning;

  /** Where in the room it comes from. It has no place unless x is above 0. */
  @Saved("sourceX")
  public int sourceX;

  @Saved("sourceY")
  public int sourceY;

  /** How far from its place it is heard, or 0 for as far as the room's farther side. */
  @Saved("reach")
  public int audibleDistance;

  @Saved("paused")
  public boolean paused;

  /** In thousandths of its own speed. */
  @Saved("speed")
  public int speed = NORMAL_SPEED;

  /** Whether it is a voice that no speech waits for. */
  @Saved("detached")
  boolean nonBlocking;

  /** Whether it is a voice that the other sounds do not give way to. */
  @Saved("plain")
  boolean noDucking;

  /** The obsolete functions' number of a music, or their volume of an ambient sound. */
  @Saved("legacyValue")
  int legacyValue;

  /** Whether it began while a cutscene was being skipped. */
  @Saved("skipped")
  boolean skipped;

  /** The position, in frames of the output. */
  @Saved("frame")
  long frame;

  /** The position that scripts read, or -1 if they read {@link #frame} itself. */
  @Saved("sampledFrame")
  long sampledFrame = -1;

  /** The thousandths of a frame that a changed speed has left over. */
  @Saved("fraction")
  int fraction;

  /** The most that a fade lets the level be, and how that changes each tick. */
  @Saved("ceiling")
  int fadeLimit = VolumeScale.FULL;

  @Saved("fadeStep")
  int fadeStep;

  private transient @Nullable Sound sound;
  private transient long length;

  /** The decoder, which exists only while someone listens. */
  transient @Nullable Playback playback;

  Track(Role role, String file, @Nullable AudioClip clip, Sound sound) {
    this(role, file, clip);
    use(sound);
  }

  /** Makes a track of a saved game, whose file is opened when it next plays. */
  @Restores
  Track(Role role, String file, @Nullable AudioClip clip) {
    this.role = role;
    this.file = file;
    this.clip = clip;
  }

  /** Opens the file again if this track was restored, and tells whether it can play. */
  boolean ensureOpen(SoundLibrary library) {
    if (sound == null) {
      Sound opened = clip == null ? library.open(file) : library.openOrSilence(file);
      if (opened == null) {
        return false;
      }
      use(opened);
      frame = Math.min(frame, length);
    }
    return true;
  }

  private void use(Sound opened) {
    sound = opened;
    length = Resampler.outputFrame(opened, opened.frames());
  }

  Sound sound() {
    return requireNonNull(sound);
  }

  public boolean is(SoundFormat format) {
    return sound().format() == format;
  }

  @Nullable
  public AudioType type() {
    AudioClip source = clip;
    return playedAs != null || source == null ? playedAs : source.getType();
  }

  public long frame() {
    return frame;
  }

  /** Returns for how many frames of the output it will play on, at its speed. */
  long framesLeft() {
    return Math.max(0, ((length - frame) * NORMAL_SPEED - fraction + speed - 1) / speed);
  }

  /** Moves on by no more than the frames that are left, and tells whether the track goes on. */
  boolean advance(int frames) {
    advanceOnce(frames);
    if (frame < length) {
      return true;
    }
    fraction = 0;
    frame = Resampler.outputFrame(sound(), sound().repeatFrame());
    return repeats && frame < length;
  }

  /** Moves on, past the end if need be, and does not repeat. */
  void advanceOnce(int frames) {
    long moved = fraction + (long) frames * speed;
    frame += moved / NORMAL_SPEED;
    fraction = (int) (moved % NORMAL_SPEED);
  }

  /** Fixes the position that scripts read, until the next call or a seek. */
  void samplePosition() {
    sampledFrame = frame;
  }

  private long reportedFrame() {
    return sampledFrame < 0 ? frame : sampledFrame;
  }

  /** Returns the position in the unit of the sound's format. */
  public int position() {
    return (int) sound().positionAt(reportedFrame() * sound().rate() / Sound.OUTPUT_RATE);
  }

  public void seek(int position) {
    frame = Math.min(length, Resampler.outputFrame(sound(), sound().frameAt(position)));
    sampledFrame = -1;
    playback = null;
  }

  public void seekMillis(int millis) {
    frame = Math.min(length, ((long) millis * Sound.OUTPUT_RATE + 999) / 1000);
    sampledFrame = -1;
    playback = null;
  }

  public int positionMillis() {
    return (int) (reportedFrame() * 1000 / Sound.OUTPUT_RATE);
  }

  public int lengthMillis() {
    return (int) (length * 1000 / Sound.OUTPUT_RATE);
  }

  /** Returns the level with a fade taken into account. */
  int fadedLevel() {
    return Math.min(level, fadeLimit);
  }

  void fadeIn(int step) {
    fadeLimit = 0;
    fadeStep = step;
  }

  void fadeOut(int step) {
    fadeLimit = fadedLevel();
    fadeStep = -step;
  }

  /** Takes a tick's step of any fade, and tells whether the track goes on. */
  boolean fade() {
    fadeLimit += fadeStep;
    if (fadeStep > 0 && fadeLimit >= level) {
      fadeLimit = VolumeScale.FULL;
      fadeStep = 0;
    }
    return fadeLimit > 0;
  }

  /** Returns the player's setting that applies. A clip is music if its type is named so. */
  Frontend.Dial dial() {
    AudioType type = type();
    return role == Role.VOICE
        ? Frontend.Dial.SPEECH
        : role == Role.MUSIC || type != null && type.getName().equalsIgnoreCase("Music")
            ? Frontend.Dial.MUSIC
            : Frontend.Dial.SOUND;
  }
}
