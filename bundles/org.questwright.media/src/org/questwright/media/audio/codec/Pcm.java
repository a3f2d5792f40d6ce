package org.questwright.media.audio.codec;

import org.questwright.media.audio.Downmix;

/** Decodes PCM samples, which are stored one by one. */
record Pcm(Encoding encoding, Downmix speakers) implements SampleCoding {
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

  Pcm(Encoding encoding, int channels) {
    this(encoding, Downmix.ofWave(channels, 0));
  }

  int frameBytes() {
    return encoding.bytes * speakers.channels();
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
    float[] samples = new float[speakers.channels()];
    for (int i = 0; i < frames; i++) {
      for (int channel = 0; channel < samples.length; channel++) {
        samples[channel] = sample(data, at + i * frameBytes() + channel * encoding.bytes);
      }
      speakers.mix(samples, stereo, i);
    }
  }

  private float sample(byte[] data, int at) {
    return switch (encoding) {
      case UNSIGNED_8 -> ((data[at] & 0xFF) - 128) / 128f;
      case SIGNED_16, SIGNED_24, SIGNED_32 -> leftAligned(data, at) * 0x1p-31f;
      case FLOAT_32 -> Float.intBitsToFloat(leftAligned(data, at));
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
