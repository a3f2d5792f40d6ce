package org.questwright.media.audio.codec;

/**
 * Decodes IMA ADPCM samples. A block has a first sample for each channel, then four-bit steps in
 * groups of eight.
 */
record ImaAdpcm(int channels, int blockBytes) implements SampleCoding {
  private static final int[] STEPS = {
    7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73,
    80, 88, 97, 107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494,
    544, 598, 658, 724, 796, 876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499,
    2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442,
    11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767
  };

  @Override
  public int framesIn(int bytes) {
    int groups = bytes / (4 * channels);
    return groups == 0 ? 0 : 1 + 8 * (groups - 1);
  }

  @Override
  public void decode(byte[] data, int at, int bytes, float[] stereo) {
    int frames = framesIn(bytes);
    for (int side = 0; side < 2 && frames > 0; side++) {
      int start = at + 4 * (side % channels);
      int sample = data[start] & 0xFF | data[start + 1] << 8;
      int index = Math.min(data[start + 2] & 0xFF, STEPS.length - 1);
      stereo[side] = sample / 32768f;
      for (int i = 0; i < frames - 1; i++) {
        int code = data[start + 4 * channels * (1 + i / 8) + i % 8 / 2] >> 4 * (i % 2);
        int size = code & 7;
        int change = (2 * size + 1) * STEPS[index] >> 3;
        sample = Math.max(-32768, Math.min(32767, sample + ((code & 8) == 0 ? change : -change)));
        index = Math.max(0, Math.min(STEPS.length - 1, index + (size < 4 ? -1 : 2 * (size - 3))));
        stereo[2 * (i + 1) + side] = sample / 32768f;
      }
    }
  }
}
