package org.questwright.engine.audio;

import java.util.Arrays;

/** Adds up a tick's worth of the tracks that are heard. */
final class Mixer {
  private float[] mix = new float[0];
  private float[] scratch = new float[0];
  private short[] output = new short[0];

  void begin(int frames) {
    if (mix.length < 2 * frames) {
      mix = new float[2 * frames];
      scratch = new float[2 * frames];
      output = new short[2 * frames];
    }
    Arrays.fill(mix, 0, 2 * frames, 0);
  }

  /** Adds a stretch of a track. Panning turns one speaker down, and leaves the other as it is. */
  void add(Track track, int from, int frames, float gain) {
    float left = gain * Math.min(100, 100 - track.panning) / 100;
    float right = gain * Math.min(100, 100 + track.panning) / 100;
    Playback playback = track.playback;
    if (playback == null) {
      playback = new Playback(track, left, right);
      track.playback = playback;
    }
    playback.addTo(mix, from, frames, left, right, scratch);
  }

  short[] finish(int frames) {
    for (int i = 0; i < 2 * frames; i++) {
      output[i] = (short) Math.max(-32768, Math.min(32767, Math.round(mix[i] * 32768)));
    }
    return output;
  }
}
