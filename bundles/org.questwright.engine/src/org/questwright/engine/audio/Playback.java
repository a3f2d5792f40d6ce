package org.questwright.engine.audio;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.audio.Resampler;
import org.questwright.media.audio.SoundStream;

/** A track's decoder, and the gains that it was last heard at. */
final class Playback {
  /** A change of gain is spread over this many frames, as a jump would click. */
  private static final int RAMP_FRAMES = 128;

  private final SoundStream stream;
  private final Track track;
  private @Nullable Varispeed varied;
  private float left;
  private float right;

  Playback(Track track, float left, float right) {
    stream = Resampler.stream(track.sound(), track.frame());
    this.track = track;
    this.left = left;
    this.right = right;
  }

  /** Decodes the next frames into {@code scratch}, and adds them to the mix from a frame on. */
  void addTo(float[] mix, int from, int frames, float newLeft, float newRight, float[] scratch) {
    if (varied == null && track.speed != Track.NORMAL_SPEED) {
      varied = new Varispeed(stream);
    }
    Varispeed reader = varied;
    if (reader == null) {
      stream.read(scratch, frames);
    } else {
      reader.read(scratch, frames, track.speed);
    }
    int ramp = Math.min(frames, RAMP_FRAMES);
    for (int i = 0; i < frames; i++) {
      float old = i < ramp ? (float) (ramp - 1 - i) / ramp : 0;
      mix[2 * (from + i)] += scratch[2 * i] * (newLeft + (left - newLeft) * old);
      mix[2 * (from + i) + 1] += scratch[2 * i + 1] * (newRight + (right - newRight) * old);
    }
    left = newLeft;
    right = newRight;
  }
}
