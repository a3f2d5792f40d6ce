package org.questwright.media.audio;

/** Converts a sound to {@link Sound#OUTPUT_RATE} by linear interpolation. */
public final class Resampler implements SoundStream {
  private static final int BUFFER_FRAMES = 256;

  private final SoundStream source;
  private final int rate;
  private final float[] buffer = new float[2 * BUFFER_FRAMES];
  private int next = BUFFER_FRAMES;
  private float fromLeft;
  private float fromRight;
  private float toLeft;
  private float toRight;

  /** How far past the older frame the output is, in parts of {@link Sound#OUTPUT_RATE}. */
  private int phase;

  private Resampler(Sound sound, long outputFrame) {
    rate = sound.rate();
    source = sound.stream(outputFrame * rate / Sound.OUTPUT_RATE);
    phase = (int) (outputFrame * rate % Sound.OUTPUT_RATE);
    step();
    step();
  }

  /** Starts a sound at a frame of the output. */
  public static SoundStream stream(Sound sound, long outputFrame) {
    return sound.rate() == Sound.OUTPUT_RATE
        ? sound.stream(outputFrame)
        : new Resampler(sound, outputFrame);
  }

  /** Returns the first frame of the output that is not before this frame of the sound. */
  public static long outputFrame(Sound sound, long frame) {
    return (frame * Sound.OUTPUT_RATE + sound.rate() - 1) / sound.rate();
  }

  @Override
  public void read(float[] stereo, int frames) {
    for (int i = 0; i < 2 * frames; i += 2) {
      float part = phase * (1f / Sound.OUTPUT_RATE);
      stereo[i] = fromLeft + (toLeft - fromLeft) * part;
      stereo[i + 1] = fromRight + (toRight - fromRight) * part;
      for (phase += rate; phase >= Sound.OUTPUT_RATE; phase -= Sound.OUTPUT_RATE) {
        step();
      }
    }
  }

  private void step() {
    if (next == BUFFER_FRAMES) {
      source.read(buffer, BUFFER_FRAMES);
      next = 0;
    }
    fromLeft = toLeft;
    fromRight = toRight;
    toLeft = buffer[2 * next];
    toRight = buffer[2 * next + 1];
    next++;
  }
}
