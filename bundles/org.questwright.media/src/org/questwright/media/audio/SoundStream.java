package org.questwright.media.audio;

/**
 * One playing of a sound, as stereo samples from -1 to 1, left then right. A damaged stretch, and
 * all after the end, is silence.
 */
public interface SoundStream {
  /** Writes the next frames to the start of the array. */
  void read(float[] stereo, int frames);
}
