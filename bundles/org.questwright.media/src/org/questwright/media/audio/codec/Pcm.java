package org.questwright.media.audio.codec;

/** Samples stored one by one. Of more than two channels, the first two are played. */
record Pcm(Encoding encoding, int channels) implements SampleCoding {
  private static final int BLOCK_FRAMES = 512;

  /** How one sample is stored. */
  enum Encoding {
    UNSIGNED_8(1),
    SIGNED_16(2),
    SIGNED_24(3),
    SIGNED_32(4),
    FLOAT_32(4),
    A_LAW(1),
    MU_LAW(1);

    private final int bytes;

    Encoding(int bytes) {
      this.bytes = bytes;
    }
  }

  int frameBytes() {
    return encoding.bytes * channels;
  }

  @Override
  public int blockBytes() {
    return BLOCK_FRAMES * frameBytes();
  }

  @Override
  public int framesIn(int bytes) {
    return bytes / frameBytes();
  }

  @Override
  public void decode(byte[] data, int at, int bytes, float[] stereo) {
    int frames = framesIn(bytes);
    for (int i = 0; i < frames; i++) {
      int frame = at + i * frameBytes();
      stereo[2 * i] = sample(data, frame);
      stereo[2 * i + 1] = channels == 1 ? stereo[2 * i] : sample(data, frame + encoding.bytes);
    }
  }

  private float sample(byte[] data, int at) {
    return switch (encoding) {
      case UNSIGNED_8 -> ((data[at] & 0xFF) - 128) / 128f;
      case SIGNED_16, SIGNED_24, SIGNED_32 -> leftAligned(data, at) * 0x1p-31f;
      case FLOAT_32 -> limited(Float.intBitsToFloat(leftAligned(data, at)));
      case A_LAW -> fromALaw(data[at] ^ 0x55) / 32768f;
      case MU_LAW -> fromMuLaw(~data[at]) / 32768f;
    };
  }

  private int leftAligned(byte[] data, int at) {
    int value = 0;
    for (int i = 0; i < encoding.bytes; i++) {
      value = value >>> 8 | data[at + i] << 24;
    }
    return value;
  }

  private static float limited(float value) {
    return Float.isNaN(value) ? 0 : Math.max(-1, Math.min(1, value));
  }

  private static int fromALaw(int code) {
    int exponent = code >> 4 & 7;
    int step = ((code & 15) << 4) + 8;
    int size = exponent == 0 ? step : step + 256 << exponent - 1;
    return (code & 0x80) == 0 ? -size : size;
  }

  private static int fromMuLaw(int code) {
    int size = (((code & 15) << 3) + 0x84 << (code >> 4 & 7)) - 0x84;
    return (code & 0x80) == 0 ? size : -size;
  }
}
