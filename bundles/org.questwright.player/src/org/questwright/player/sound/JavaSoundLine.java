package org.questwright.player.sound;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.questwright.media.audio.Sound;

/** The system's default sound device, through Java Sound. */
final class JavaSoundLine implements SoundLine {
  /**
   * ALSA's PulseAudio plug-in starts to play only when its buffer is full, so the buffer's length
   * is the sound's delay. This is three of the 20 ms periods that Java asks ALSA for.
   */
  private static final int BUFFER_FRAMES = Sound.OUTPUT_RATE * 60 / 1000;

  private static final int FRAME_BYTES = 4;

  private final SourceDataLine line;
  private ByteBuffer bytes = ByteBuffer.allocate(0);

  private JavaSoundLine(SourceDataLine line) {
    this.line = line;
  }

  /** Opens the device, if the computer has one that is free. */
  static Optional<SoundLine> open() {
    AudioFormat format = new AudioFormat(Sound.OUTPUT_RATE, 16, 2, true, false);
    try {
      SourceDataLine line = AudioSystem.getSourceDataLine(format);
      line.open(format, BUFFER_FRAMES * FRAME_BYTES);
      line.start();
      return Optional.of(new JavaSoundLine(line));
    } catch (LineUnavailableException | IllegalArgumentException | LinkageError none) {
      return Optional.empty();
    }
  }

  @Override
  public int room() {
    return Math.floorDiv(line.available(), FRAME_BYTES);
  }

  @Override
  public boolean write(short[] stereo, int frames) {
    int size = frames * FRAME_BYTES;
    if (bytes.capacity() < size) {
      bytes = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
    bytes.asShortBuffer().put(stereo, 0, 2 * frames);
    return line.write(bytes.array(), 0, size) == size;
  }

  @Override
  public void close() {
    line.close();
  }
}
