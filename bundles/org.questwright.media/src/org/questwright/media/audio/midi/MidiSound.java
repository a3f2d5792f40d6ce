package org.questwright.media.audio.midi;

import org.questwright.media.FileBytes;
import org.questwright.media.MediaException;
import org.questwright.media.audio.BlockStream;
import org.questwright.media.audio.Sound;
import org.questwright.media.audio.SoundFormat;
import org.questwright.media.audio.SoundStream;

/** A MIDI song. Its positions are beats, counted from 0. */
public final class MidiSound implements Sound {
  private static final long MAX_FRAMES = 24L * 3600 * OUTPUT_RATE;
  private static final int RIFF_HEADER_BYTES = 20;

  private final TempoMap tempo;
  private final long[] times;

  /** Each event's status, with its data bytes above it. */
  private final int[] messages;

  private MidiSound(MidiFile file) throws MediaException {
    tempo = new TempoMap(file);
    times = file.events().stream().mapToLong(event -> tempo.frameOfTick(event.tick())).toArray();
    messages =
        file.events().stream().mapToInt(event -> event.status() | event.value() << 8).toArray();
    if (frames() > MAX_FRAMES) {
      throw new MediaException("it claims to last more than a day");
    }
  }

  public static boolean recognises(FileBytes file) {
    return file.has(0, "MThd") || file.has(8, "RMID") && file.has(RIFF_HEADER_BYTES, "MThd");
  }

  public static Sound read(FileBytes file) throws MediaException {
    return new MidiSound(new MidiFile(file, file.has(0, "MThd") ? 0 : RIFF_HEADER_BYTES));
  }

  @Override
  public SoundFormat format() {
    return SoundFormat.MIDI;
  }

  @Override
  public int rate() {
    return OUTPUT_RATE;
  }

  @Override
  public long frames() {
    return times[times.length - 1];
  }

  @Override
  public long positionAt(long frame) {
    return tempo.beatAt(frame);
  }

  @Override
  public long frameAt(int position) {
    return Math.min(tempo.frameOfBeat(position), frames());
  }

  @Override
  public SoundStream stream(long frame) {
    return new Playback(frame);
  }

  /** Sends the events to a synthesiser as their times come. */
  private final class Playback extends BlockStream {
    private final Synthesiser synthesiser = new Synthesiser();
    private long now;
    private int next;

    Playback(long start) {
      super(0);
      now = start;
      // Instruments and controllers must be as the earlier events left them.
      for (; next < times.length && times[next] < start; next++) {
        if ((messages[next] & 0xF0) != Synthesiser.NOTE_ON) {
          synthesiser.send(messages[next]);
        }
      }
    }

    @Override
    protected int decodeBlock() {
      while (next < times.length && times[next] <= now) {
        synthesiser.send(messages[next++]);
      }
      if (next == times.length) {
        return END;
      }
      int count = (int) Math.min(Synthesiser.MAX_BLOCK_FRAMES, times[next] - now);
      synthesiser.render(block(count), count);
      now += count;
      return count;
    }
  }
}
