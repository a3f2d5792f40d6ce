package org.questwright.engine.audio;

import org.questwright.media.audio.BlockStream;
import org.questwright.media.audio.SoundStream;

/**
 * A stream whose first block is decoded by the thread that makes it. That block takes longest, as
 * the decoder loads its tables and finds its place, and the device cannot wait for that.
 */
final class PrimedStream extends BlockStream {
  private static final int BLOCK_FRAMES = 256;

  private final SoundStream source;
  private final float[] ahead = new float[2 * BLOCK_FRAMES];

  PrimedStream(SoundStream source) {
    super(0);
    this.source = source;
    source.read(ahead, BLOCK_FRAMES);
  }

  @Override
  protected int decodeBlock() {
    System.arraycopy(ahead, 0, block(BLOCK_FRAMES), 0, ahead.length);
    source.read(ahead, BLOCK_FRAMES);
    return BLOCK_FRAMES;
  }
}
