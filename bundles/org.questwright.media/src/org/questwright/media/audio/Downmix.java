package org.questwright.media.audio;

import java.util.List;

/**
 * Mixes the channels of a surround sound into two. The centre and the surround channels come in 3
 * dB down, and the subwoofer's is left out, as ITU-R BS.775 has it.
 */
public final class Downmix {
  private static final float HALF_POWER = 0.7071f;

  /**
   * Where speakers stand, a letter for each: L and R are the front pair, C the centre, l and r
   * other speakers on either side, c others in the middle, and w the subwoofer.
   */
  private static final List<String> VORBIS_LAYOUTS =
      List.of("LR", "LCR", "LRlr", "LCRlr", "LCRlrw", "LCRlrcw", "LCRlrlrw");

  private static final List<String> WAVE_LAYOUTS =
      List.of("LR", "LRC", "LRlr", "LRClr", "LRCwlr", "LRCwclr", "LRCwlrlr");

  /** The speaker of each bit in a WAV file's channel mask. */
  private static final String WAVE_MASK = "LRCwlrlrclrclcrlcr";

  private final float[] left;
  private final float[] right;

  /** Channels beyond the layout have no place, and are not heard. */
  private Downmix(int channels, String layout) {
    left = new float[channels];
    right = new float[channels];
    for (int channel = 0; channel < Math.min(channels, layout.length()); channel++) {
      left[channel] = channels == 1 ? 1 : gain(layout.charAt(channel), 'L', 'l');
      right[channel] = channels == 1 ? 1 : gain(layout.charAt(channel), 'R', 'r');
    }
  }

  public static Downmix ofVorbis(int channels) {
    return new Downmix(channels, usual(VORBIS_LAYOUTS, channels));
  }

  /** Takes the channel mask of a WAV file, which is 0 if it has none. */
  public static Downmix ofWave(int channels, long mask) {
    StringBuilder layout = new StringBuilder();
    for (int bit = 0; bit < WAVE_MASK.length(); bit++) {
      if ((mask >> bit & 1) != 0) {
        layout.append(WAVE_MASK.charAt(bit));
      }
    }
    return new Downmix(
        channels,
        layout.isEmpty() || channels <= 2 ? usual(WAVE_LAYOUTS, channels) : layout.toString());
  }

  public int channels() {
    return left.length;
  }

  /** Writes one frame, with a sample for each channel, to a frame of a stereo array. */
  public void mix(float[] samples, float[] stereo, int frame) {
    float sumLeft = 0;
    float sumRight = 0;
    for (int channel = 0; channel < left.length; channel++) {
      float sample = limited(samples[channel]);
      sumLeft += left[channel] * sample;
      sumRight += right[channel] * sample;
    }
    stereo[2 * frame] = limited(sumLeft);
    stereo[2 * frame + 1] = limited(sumRight);
  }

  private static String usual(List<String> layouts, int channels) {
    return layouts.get(channels < 2 || channels - 2 >= layouts.size() ? 0 : channels - 2);
  }

  private static float gain(char speaker, char front, char side) {
    return speaker == front
        ? 1
        : speaker == side || speaker == 'C' ? HALF_POWER : speaker == 'c' ? 0.5f : 0;
  }

  private static float limited(float sample) {
    return Float.isNaN(sample) ? 0 : Math.max(-1, Math.min(1, sample));
  }
}
