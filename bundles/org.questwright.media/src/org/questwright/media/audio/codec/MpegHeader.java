package org.questwright.media.audio.codec;

import java.nio.ByteBuffer;

/** The four bytes that start each frame of MPEG audio. */
record MpegHeader(int bits) {
  private static final int[] RATES = {44100, 48000, 32000};
  private static final int[][] KILOBITS = {
    {32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448},
    {32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384},
    {32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
    {32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256},
    {8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}
  };

  /** The sync word, version, layer and sample rate, which all frames of a file share. */
  private static final int SHARED = 0xFFFE0C00;

  /** Reads the header at a place, which is not valid if the data ends first. */
  static MpegHeader at(byte[] data, int at, int end) {
    return new MpegHeader(at > end - 4 ? 0 : ByteBuffer.wrap(data).getInt(at));
  }

  boolean isValid() {
    return bits >>> 21 == 0x7FF
        && version() != 1
        && layer() != 4
        && bitRateIndex() % 15 != 0
        && (bits >> 10 & 3) != 3;
  }

  boolean continues(MpegHeader first) {
    return isValid() && (bits & SHARED) == (first.bits & SHARED) && isMono() == first.isMono();
  }

  int rate() {
    return RATES[bits >> 10 & 3] >> (isMpeg1() ? 0 : version() == 2 ? 1 : 2);
  }

  boolean isMono() {
    return (bits >> 6 & 3) == 3;
  }

  /** Returns the number of samples for each channel. */
  int samples() {
    return layer() == 1 ? 384 : layer() == 3 && !isMpeg1() ? 576 : 1152;
  }

  /** Returns the size of the frame, with this header. */
  int bytes() {
    int row = isMpeg1() ? layer() - 1 : layer() == 1 ? 3 : 4;
    int slot = layer() == 1 ? 4 : 1;
    int slots = samples() / 8 / slot * KILOBITS[row][bitRateIndex() - 1] * 1000 / rate();
    return (slots + (bits >> 9 & 1)) * slot;
  }

  /** Returns where in the frame an encoder's Xing or Info tag would be. */
  int tagOffset() {
    return 4 + (isMpeg1() ? (isMono() ? 17 : 32) : (isMono() ? 9 : 17));
  }

  private boolean isMpeg1() {
    return version() == 3;
  }

  private int version() {
    return bits >> 19 & 3;
  }

  private int layer() {
    return 4 - (bits >> 17 & 3);
  }

  private int bitRateIndex() {
    return bits >> 12 & 15;
  }
}
