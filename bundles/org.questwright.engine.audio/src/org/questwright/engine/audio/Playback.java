package org.questwright.engine.audio;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.audio.Resampler;
import org.questwright.media.audio.Sound;
import org.questwright.media.audio.SoundStream;

/**
 * A track's decoder. It keeps a position of its own, and repeats or ends by itself, because the
 * device may read it before or after the game's ticks have moved the track. The {@link Mixer}'s
 * lock guards it.
 */
final class Playback {
  /** A change of gain is spread over this many frames, as a jump would click. */
  private static final int RAMP_FRAMES = 128;

  /**
   * How a playback is to sound for a while.
   *
   * @param last whether the track ends with this part
   */
  record Part(
      Playback playback, float left, float right, int speed, boolean repeats, boolean last) {}

  private final Sound sound;
  private final long length;
  private SoundStream stream;
  private @Nullable VariableResampler varied;
  private float left;
  private float right;

  /** How much of the sound is still to be decoded, in thousandths of a frame. */
  private long remaining;

  private long lag;

  Playback(Sound sound, long frame, float left, float right) {
    this.sound = sound;
    this.left = left;
    this.right = right;
    length = Resampler.outputFrame(sound, sound.frames());
    stream = new PrimedStream(Resampler.stream(sound, frame));
    remaining = (length - frame) * Track.NORMAL_SPEED;
  }

  /** Returns by how many frames it is behind its track, or ahead if that is negative. */
  long lag() {
    return lag;
  }

  void trackAdvanced(int frames) {
    lag += frames;
  }

  /** Decodes the next frames, by way of {@code scratch}, and adds them to the mix. */
  void addTo(float[] mix, int from, int frames, Part part, float[] scratch) {
    lag -= frames;
    int done = 0;
    while (done < frames && (remaining > 0 || part.repeats() && rewind())) {
      int count = (int) Math.min(frames - done, (remaining + part.speed() - 1) / part.speed());
      decode(scratch, count, part.speed());
      add(scratch, count, mix, from + done, part);
      done += count;
    }
  }

  /** Goes back to where the sound repeats from, and tells whether there is anything to repeat. */
  private boolean rewind() {
    long frame = Resampler.outputFrame(sound, sound.repeatFrame());
    if (frame >= length) {
      return false;
    }
    stream = Resampler.stream(sound, frame);
    varied = null;
    remaining = (length - frame) * Track.NORMAL_SPEED;
    return true;
  }

  private void decode(float[] stereo, int frames, int speed) {
    if (varied == null && speed != Track.NORMAL_SPEED) {
      varied = new VariableResampler(stream);
    }
    VariableResampler reader = varied;
    if (reader == null) {
      stream.read(stereo, frames);
    } else {
      reader.read(stereo, frames, speed);
    }
    remaining -= (long) frames * speed;
  }

  private void add(float[] stereo, int frames, float[] mix, int from, Part part) {
    int ramp = Math.min(frames, RAMP_FRAMES);
    for (int i = 0; i < frames; i++) {
      float old = i < ramp ? (float) (ramp - 1 - i) / ramp : 0;
      mix[2 * (from + i)] += stereo[2 * i] * (part.left() + (left - part.left()) * old);
      mix[2 * (from + i) + 1] += stereo[2 * i + 1] * (part.right() + (right - part.right()) * old);
    }
    left = part.left();
    right = part.right();
  }
}
