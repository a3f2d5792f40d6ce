package org.questwright.engine.port;

/** A game's sound, which any thread may read at any pace without an effect on the game. */
public interface SoundSource {
  /** Writes the next frames to the start of the array, left then right at 44,100 Hz. */
  void read(short[] stereo, int frames);
}
