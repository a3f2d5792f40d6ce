package org.questwright.player.sound;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.questwright.media.audio.Sound;

/**
 * Hands each tick's samples to the sound device without ever waiting for it. The game's clock and
 * the device's differ a little, so it also keeps the amount that is queued steady.
 */
public final class SoundDevice implements AutoCloseable {
  /** How much is queued ahead, which is how late a tick may be without a gap. */
  static final int CUSHION_FRAMES = Sound.OUTPUT_RATE * 60 / 1000;

  private static final int FRAME_BYTES = 4;
  private static final int BUFFER_FRAMES = Sound.OUTPUT_RATE / 2;

  private final SourceDataLine line;
  private ByteBuffer bytes = ByteBuffer.allocate(0);

  SoundDevice(SourceDataLine line) {
    this.line = line;
  }

  /** Opens the default device, if the computer has one that is free. */
  public static Optional<SoundDevice> open() {
    AudioFormat format = new AudioFormat(Sound.OUTPUT_RATE, 16, 2, true, false);
    try {
      SourceDataLine line = AudioSystem.getSourceDataLine(format);
      line.open(format, BUFFER_FRAMES * FRAME_BYTES);
      line.start();
      return Optional.of(new SoundDevice(line));
    } catch (LineUnavailableException | IllegalArgumentException | LinkageError none) {
      return Optional.empty();
    }
  }

  public void play(short[] stereo, int frames) {
    int free = line.available() / FRAME_BYTES;
    int queued = line.getBufferSize() / FRAME_BYTES - free;
    if (queued > 3 * CUSHION_FRAMES || frames == 0) {
      // The game is catching up after a stall. Playing all that would leave the sound behind.
      return;
    }
    int silence = queued == 0 ? CUSHION_FRAMES : 0;
    int count = frames + correction(queued);
    if (bytes.capacity() < (silence + count) * FRAME_BYTES) {
      bytes = ByteBuffer.allocate((silence + count) * FRAME_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }
    bytes.clear();
    for (int i = -silence; i < count; i++) {
      int at = 2 * Math.min(i, frames - 1);
      bytes.putShort(i < 0 ? 0 : stereo[at]).putShort(i < 0 ? 0 : stereo[at + 1]);
    }
    line.write(bytes.array(), 0, Math.min(silence + count, free) * FRAME_BYTES);
  }

  /** One frame more or less in a tick makes up for the drift of any real clock. */
  private static int correction(int queued) {
    if (queued > 2 * CUSHION_FRAMES) {
      return -1;
    }
    return queued > 0 && queued < CUSHION_FRAMES / 2 ? 1 : 0;
  }

  @Override
  public void close() {
    line.close();
  }
}
