package org.questwright.player.sound;

/** An open connection to a sound device. It counts in frames, of a left and a right sample. */
interface SoundLine extends AutoCloseable {
  /** Returns how many frames it can take at once, or less than 0 if the device has failed. */
  int room();

  /** Queues frames that there is room for, and tells whether the device took them. */
  boolean write(short[] stereo, int frames);

  @Override
  void close();
}
