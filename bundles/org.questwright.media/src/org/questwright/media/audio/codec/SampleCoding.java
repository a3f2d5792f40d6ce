package org.questwright.media.audio.codec;

/** How WAV and VOC files store samples, in blocks that can be decoded on their own. */
interface SampleCoding {
  int blockBytes();

  /** Returns how many frames a block of this size holds. The last block may be short. */
  int framesIn(int bytes);

  /** Decodes one block to stereo. */
  void decode(byte[] data, int at, int bytes, float[] stereo);
}
