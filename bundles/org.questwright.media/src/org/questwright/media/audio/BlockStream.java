package org.questwright.media.audio;

import java.util.Arrays;

/** The base of the sound streams whose decoders work a block of samples at a time. */
public abstract class BlockStream implements SoundStream {
  /** What {@link #decodeBlock} returns when there are no more blocks. */
  protected static final int END = -1;

  private float[] block = new float[0];
  private int size;
  private long next;

  /** Makes a stream that drops its first frames, for a start in the middle of a block. */
  protected BlockStream(long framesToDrop) {
    next = framesToDrop;
  }

  /** Fills {@link #block} and returns how many frames that gave, or {@link #END}. */
  protected abstract int decodeBlock();

  /** Returns the array to decode into, with silence in the given number of frames. */
  protected final float[] block(int frames) {
    if (block.length < 2 * frames) {
      block = new float[2 * frames];
    }
    Arrays.fill(block, 0, 2 * frames, 0);
    return block;
  }

  @Override
  public final void read(float[] stereo, int frames) {
    int done = 0;
    while (done < frames && size != END) {
      if (next >= size) {
        next -= size;
        size = decodeBlock();
      } else {
        int count = Math.min(frames - done, size - (int) next);
        System.arraycopy(block, 2 * (int) next, stereo, 2 * done, 2 * count);
        next += count;
        done += count;
      }
    }
    Arrays.fill(stereo, 2 * done, 2 * frames, 0);
  }
}
