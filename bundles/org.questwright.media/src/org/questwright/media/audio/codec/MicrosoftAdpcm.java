package org.questwright.media.audio.codec;

/**
 * Decodes Microsoft ADPCM samples. Each is predicted from the two before it, and corrected by four
 * bits.
 */
record MicrosoftAdpcm(int channels, int blockBytes) implements SampleCoding {
  private static final int HEADER_BYTES = 7;
  private static final int MIN_STEP = 16;
  private static final int MAX_STEP = 1 << 20;
  private static final int[] NEWER_WEIGHTS = {256, 512, 0, 192, 240, 460, 392};
  private static final int[] OLDER_WEIGHTS = {0, -256, 0, 64, 0, -208, -232};
  private static final int[] GROWTH = {230, 230, 230, 230, 307, 409, 512, 614, 768};

  @Override
  public int framesIn(int bytes) {
    int rest = bytes - HEADER_BYTES * channels;
    return rest < 0 ? 0 : 2 + 2 * rest / channels;
  }

  @Override
  public void decode(byte[] data, int at, int bytes, float[] stereo) {
    int frames = framesIn(bytes);
    for (int side = 0; side < 2 && frames > 0; side++) {
      int channel = side % channels;
      int weights = Math.min(data[at + channel] & 0xFF, NEWER_WEIGHTS.length - 1);
      int step = word(data, at + channels + 2 * channel);
      int newer = word(data, at + 3 * channels + 2 * channel);
      int older = word(data, at + 5 * channels + 2 * channel);
      stereo[side] = older / 32768f;
      stereo[2 + side] = newer / 32768f;
      for (int i = 2; i < frames; i++) {
        int nibble = (i - 2) * channels + channel;
        int code = data[at + HEADER_BYTES * channels + nibble / 2] << 24 + 4 * (nibble % 2) >> 28;
        int foretold = (newer * NEWER_WEIGHTS[weights] + older * OLDER_WEIGHTS[weights]) / 256;
        older = newer;
        newer = Math.max(-32768, Math.min(32767, foretold + code * step));
        step = Math.max(MIN_STEP, Math.min(MAX_STEP, GROWTH[Math.abs(code)] * step >> 8));
        stereo[2 * i + side] = newer / 32768f;
      }
    }
  }

  private static int word(byte[] data, int at) {
    return data[at] & 0xFF | data[at + 1] << 8;
  }
}
