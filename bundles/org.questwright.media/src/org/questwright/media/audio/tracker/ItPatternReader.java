package org.questwright.media.audio.tracker;

import java.util.List;
import java.util.stream.Stream;
import org.questwright.media.FileBytes;
import org.questwright.media.MediaException;

/** Unpacks an Impulse Tracker pattern, whose cells can repeat parts of the channel's last ones. */
final class ItPatternReader {
  private static final int[] PORTAMENTO_SPEEDS = {0, 1, 4, 8, 16, 32, 64, 96, 128, 255};

  /** The parts that a channel last had, and their values. */
  private static final class Last {
    private int parts;
    private int note = PatternCell.NO_NOTE;
    private int instrument;
    private EffectCommand column = EffectCommand.NONE;
    private EffectCommand command = EffectCommand.NONE;
  }

  private ItPatternReader() {}

  static TrackerPattern read(FileBytes file, int start) throws MediaException {
    if (start == 0) {
      return new TrackerPattern(TrackerPattern.USUAL_COUNT);
    }
    TrackerPattern rows = new TrackerPattern(file.u16(start + 2));
    List<Last> lasts = Stream.generate(Last::new).limit(Song.MAX_CHANNELS).toList();
    int at = start + 8;
    int end = at + file.u16(start);
    for (int row = 0; row < rows.count() && at < end; ) {
      int mark = file.u8(at++);
      if (mark == 0) {
        row++;
        continue;
      }
      int channel = (mark - 1) % Song.MAX_CHANNELS;
      Last last = lasts.get(channel);
      last.parts = mark >= 128 ? file.u8(at++) : last.parts;
      last.note = (last.parts & 1) != 0 ? note(file.u8(at++)) : last.note;
      last.instrument = (last.parts & 2) != 0 ? file.u8(at++) : last.instrument;
      last.column = (last.parts & 4) != 0 ? column(file.u8(at++)) : last.column;
      if ((last.parts & 8) != 0) {
        last.command =
            EffectCommand.ofScreamTracker(file.u8(at++), file.u8(at++), TrackerDialect.IT);
      }
      rows.add(
          row,
          new PatternCell(
              channel,
              (last.parts & 0x11) != 0 ? last.note : PatternCell.NO_NOTE,
              (last.parts & 0x22) != 0 ? last.instrument : 0,
              (last.parts & 0x44) != 0 ? last.column : EffectCommand.NONE,
              (last.parts & 0x88) != 0 ? last.command : EffectCommand.NONE));
    }
    return rows;
  }

  private static int note(int value) {
    return value < PatternCell.NOTES
        ? value
        : value == 255 ? PatternCell.KEY_OFF : value == 254 ? PatternCell.CUT : PatternCell.FADE;
  }

  private static EffectCommand column(int value) {
    if (value <= 64) {
      return new EffectCommand(Effect.VOLUME, value);
    } else if (value >= 128 && value <= 192) {
      return new EffectCommand(Effect.PAN, 4 * (value - 128));
    }
    // The rest come in runs of ten, from 65 and from 193.
    int place = value < 128 ? value - 65 : value - 193 + 70;
    int digit = place % 10;
    return switch (place / 10) {
      case 0 -> new EffectCommand(Effect.FINE_VOLUME_UP, digit);
      case 1 -> new EffectCommand(Effect.FINE_VOLUME_DOWN, digit);
      case 2 -> new EffectCommand(Effect.VOLUME_UP, digit);
      case 3 -> new EffectCommand(Effect.VOLUME_DOWN, digit);
      case 4 -> new EffectCommand(Effect.PITCH_DOWN, 4 * digit);
      case 5 -> new EffectCommand(Effect.PITCH_UP, 4 * digit);
      case 7 -> new EffectCommand(Effect.TONE_PORTAMENTO, PORTAMENTO_SPEEDS[digit]);
      case 8 -> new EffectCommand(Effect.VIBRATO, digit);
      default -> EffectCommand.NONE;
    };
  }
}
