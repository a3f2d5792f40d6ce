package org.questwright.media.audio.tracker;

import java.util.ArrayList;
import java.util.List;
import org.questwright.media.FileBytes;
import org.questwright.media.MediaException;

/** Reads Scream Tracker 3 modules. Their AdLib instruments are silent. */
final class S3mReader {
  private static final int ORDER = 96;
  private static final int CHANNELS = 32;
  private static final int PARAGRAPH = 16;
  private static final int HAS_PAN_TABLE = 252;

  private S3mReader() {}

  static boolean recognises(FileBytes file) {
    return file.has(44, "SCRM");
  }

  static Song read(FileBytes file) throws MediaException {
    Song song = new Song(TrackerDialect.S3M);
    song.globalVolume = 2 * file.u8(48);
    song.speed = file.u8(49);
    song.tempo = file.u8(50);
    song.gain = Math.max(16, file.u8(51) & 0x7F) / 128f;
    int orderLength = file.u16(32);
    int sampleCount = Song.count(file.u16(34), 255, "samples");
    int patternCount = Song.count(file.u16(36), 256, "patterns");
    int at = ORDER + orderLength;
    SampleReader reader = new SampleReader(file);
    for (int i = 0; i < sampleCount; i++, at += 2) {
      song.instruments.add(Instrument.of(readSample(file, PARAGRAPH * file.u16(at), reader)));
    }
    List<TrackerPattern> patterns = new ArrayList<>();
    for (int i = 0; i < patternCount; i++, at += 2) {
      patterns.add(readPattern(file, PARAGRAPH * file.u16(at)));
    }
    song.readMarkedOrder(file, ORDER, orderLength, patterns);
    readChannels(file, at, song);
    return song;
  }

  private static void readChannels(FileBytes file, int panTable, Song song) throws MediaException {
    boolean stereo = file.u8(51) >= 0x80;
    for (int i = 0; i < CHANNELS; i++) {
      int setting = file.u8(64 + i);
      int pan = file.u8(53) == HAS_PAN_TABLE ? file.u8(panTable + i) : 0;
      if (stereo) {
        song.channelPans[i] = 17 * ((pan & 0x20) != 0 ? pan & 15 : setting < 8 ? 3 : 12);
      }
      song.channelVolumes[i] = setting < 16 ? 64 : 0;
    }
  }

  private static Sample readSample(FileBytes file, int at, SampleReader reader)
      throws MediaException {
    if (at == 0 || file.u8(at) != 1) {
      return new Sample(new short[0]);
    }
    int start = PARAGRAPH * (file.u8(at + 13) << 16 | file.u16(at + 14));
    int flags = file.u8(at + 31);
    SampleReader.Storage storage =
        file.u16(42) == 1 ? SampleReader.Storage.SIGNED : SampleReader.Storage.UNSIGNED;
    Sample sample = new Sample(reader.read(start, file.u32(at + 16), (flags & 4) != 0, storage));
    if ((flags & 1) != 0) {
      sample.loop = sample.loopOf(file.u32(at + 20), file.u32(at + 24), false);
    }
    sample.volume = file.u8(at + 28);
    sample.rate = file.u32(at + 32);
    return sample;
  }

  private static TrackerPattern readPattern(FileBytes file, int start) throws MediaException {
    TrackerPattern rows = new TrackerPattern(TrackerPattern.USUAL_COUNT);
    int at = start + 2;
    for (int row = 0; start != 0 && row < rows.count(); ) {
      int parts = file.u8(at++);
      if (parts == 0) {
        row++;
        continue;
      }
      int note = (parts & 0x20) == 0 ? PatternCell.NO_NOTE : note(file.u8(at++));
      int instrument = (parts & 0x20) == 0 ? 0 : file.u8(at++);
      EffectCommand column = (parts & 0x40) == 0 ? EffectCommand.NONE : column(file.u8(at++));
      EffectCommand command =
          (parts & 0x80) == 0
              ? EffectCommand.NONE
              : EffectCommand.ofScreamTracker(file.u8(at++), file.u8(at++), TrackerDialect.S3M);
      rows.add(row, new PatternCell(parts % CHANNELS, note, instrument, column, command));
    }
    return rows;
  }

  private static int note(int value) {
    return switch (value) {
      case 255 -> PatternCell.NO_NOTE;
      case 254 -> PatternCell.CUT;
      default -> Math.min(PatternCell.NOTES - 1, 12 * ((value >> 4) + 1) + (value & 15));
    };
  }

  private static EffectCommand column(int value) {
    return value >= 128 && value <= 192
        ? new EffectCommand(Effect.PAN, 4 * (value - 128))
        : value == 255 ? EffectCommand.NONE : new EffectCommand(Effect.VOLUME, value);
  }
}
