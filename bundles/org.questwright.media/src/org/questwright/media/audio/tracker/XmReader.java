package org.questwright.media.audio.tracker;

import java.util.ArrayList;
import java.util.List;
import org.questwright.media.FileBytes;
import org.questwright.media.MediaException;

/** Reads FastTracker 2 modules. */
final class XmReader {
  private static final int KEYS = 96;

  /** FastTracker's note 1 is this many semitones above note 0 of a {@link PatternCell}. */
  private static final int LOWEST_NOTE = 12;

  private static final int SAMPLE_HEADER_BYTES = 40;
  private static final int MAX_POINTS = 12;

  private final FileBytes file;
  private final SampleReader samples;
  private int at;

  private XmReader(FileBytes file) {
    this.file = file;
    samples = new SampleReader(file);
  }

  static boolean recognises(FileBytes file) {
    return file.has(0, "Extended Module:");
  }

  static Song read(FileBytes file) throws MediaException {
    return new XmReader(file).readSong();
  }

  private Song readSong() throws MediaException {
    if (file.u16(58) < 0x104) {
      throw new MediaException("XM files older than version 1.04 are not supported");
    }
    Song song = new Song(TrackerDialect.XM);
    song.restart = file.u16(66);
    song.linearSlides = (file.u16(74) & 1) != 0;
    song.speed = file.u16(76);
    song.tempo = file.u16(78);
    song.gain = 0.265f;
    int channels = Song.count(file.u16(68), Song.MAX_CHANNELS, "channels");
    at = 60 + file.size32(60);
    List<TrackerPattern> patterns = new ArrayList<>();
    for (int i = Song.count(file.u16(70), 256, "patterns"); i > 0; i--) {
      patterns.add(readPattern(channels));
    }
    for (int i = Song.count(file.u16(72), 256, "instruments"); i > 0 && at < file.length(); i--) {
      song.instruments.add(readInstrument());
    }
    for (int i = 0; i < Math.min(file.u16(64), Song.MAX_ORDER); i++) {
      song.order.add(Song.patternOrBlank(patterns, file.u8(80 + i)));
    }
    return song;
  }

  private TrackerPattern readPattern(int channels) throws MediaException {
    TrackerPattern rows = new TrackerPattern(file.u16(at + 5));
    int size = file.u16(at + 7);
    at += file.size32(at);
    int end = at + size;
    for (int i = 0; i < rows.count() * channels && at < end; i++) {
      int parts = file.u8(at) >= 0x80 ? file.u8(at++) : 0x1F;
      int note = note(field(parts, 1));
      int instrument = field(parts, 2);
      EffectCommand column = column(field(parts, 4));
      EffectCommand command = EffectCommand.ofProTracker(field(parts, 8), field(parts, 16));
      rows.add(i / channels, new PatternCell(i % channels, note, instrument, column, command));
    }
    at = end;
    return rows;
  }

  private int field(int parts, int bit) throws MediaException {
    return (parts & bit) == 0 ? 0 : file.u8(at++);
  }

  private static int note(int value) {
    if (value == KEYS + 1) {
      return PatternCell.KEY_OFF;
    }
    return value == 0 || value > KEYS ? PatternCell.NO_NOTE : LOWEST_NOTE + value - 1;
  }

  private static EffectCommand column(int value) {
    int low = value & 15;
    if (low == 0 && value >= 0x60 && value <= 0x90) {
      // In this column a slide by 0 does not mean the last one again.
      return EffectCommand.NONE;
    }
    return switch (value >> 4) {
      case 1, 2, 3, 4, 5 -> new EffectCommand(Effect.VOLUME, value - 0x10);
      case 6 -> new EffectCommand(Effect.VOLUME_DOWN, low);
      case 7 -> new EffectCommand(Effect.VOLUME_UP, low);
      case 8 -> new EffectCommand(Effect.FINE_VOLUME_DOWN, low);
      case 9 -> new EffectCommand(Effect.FINE_VOLUME_UP, low);
      case 0xA -> new EffectCommand(Effect.VIBRATO_SPEED, low);
      case 0xB -> new EffectCommand(Effect.VIBRATO, low);
      case 0xC -> new EffectCommand(Effect.PAN, 16 * low);
      case 0xD -> new EffectCommand(Effect.PAN_LEFT, low);
      case 0xE -> new EffectCommand(Effect.PAN_RIGHT, low);
      case 0xF -> new EffectCommand(Effect.TONE_PORTAMENTO, 16 * low);
      default -> EffectCommand.NONE;
    };
  }

  private Instrument readInstrument() throws MediaException {
    Instrument instrument = new Instrument();
    int header = at;
    int count = Song.count(file.u16(header + 27), 32, "samples in an instrument");
    int sampleHeaders = header + file.size32(header);
    at = sampleHeaders + count * SAMPLE_HEADER_BYTES;
    if (count == 0) {
      return instrument;
    }
    Sample.Vibrato vibrato =
        new Sample.Vibrato(
            file.u8(header + 235) == 0 ? 0 : file.u8(header + 235) == 1 ? 2 : 1,
            file.u8(header + 237),
            file.u8(header + 238),
            file.u8(header + 236));
    for (int i = 0; i < count; i++) {
      Sample sample = readSample(sampleHeaders + i * SAMPLE_HEADER_BYTES);
      sample.vibrato = vibrato;
      for (int key = 0; key < KEYS; key++) {
        if (file.u8(header + 33 + key) == i) {
          instrument.samples[LOWEST_NOTE + key] = sample;
        }
      }
    }
    instrument.volumeEnvelope = readEnvelope(header, 0);
    instrument.panEnvelope = readEnvelope(header, 1);
    instrument.fadeStep = file.u16(header + 239) / 32768f;
    return instrument;
  }

  private Sample readSample(int header) throws MediaException {
    int bytes = file.size32(header);
    int flags = file.u8(header + 14);
    int shift = flags >> 4 & 1;
    Sample sample =
        new Sample(samples.read(at, bytes >> shift, shift == 1, SampleReader.Storage.DIFFERENCES));
    at = Math.min(file.length(), at + bytes);
    if ((flags & 3) != 0) {
      long start = file.u32(header + 4);
      long end = start + file.u32(header + 8);
      sample.loop = sample.loopOf(start >> shift, end >> shift, (flags & 2) != 0);
    }
    sample.volume = file.u8(header + 12);
    sample.pan = file.u8(header + 15);
    // FastTracker tunes in sixteenths of a semitone, though the file has finer steps.
    double semitones = file.s8(header + 16) + (file.s8(header + 13) >> 3) / 16.0;
    sample.rate *= StrictMath.pow(2, semitones / 12);
    return sample;
  }

  /** Reads envelope 0, which is for volume, or 1, which is for panning. */
  private Envelope readEnvelope(int header, int which) throws MediaException {
    int flags = file.u8(header + 233 + which);
    if ((flags & 1) == 0) {
      return Envelope.NONE;
    }
    int[] ticks = new int[Math.min(MAX_POINTS, file.u8(header + 225 + which))];
    int[] values = new int[ticks.length];
    for (int i = 0; i < ticks.length; i++) {
      int point = header + 129 + 4 * (MAX_POINTS * which + i);
      ticks[i] = file.u16(point);
      values[i] = Math.min(64, file.u16(point + 2)) - 32 * which;
    }
    int marks = header + 227 + 3 * which;
    Envelope.Span sustain = new Envelope.Span(file.u8(marks), file.u8(marks));
    Envelope.Span loop = new Envelope.Span(file.u8(marks + 1), file.u8(marks + 2));
    return new Envelope(
        ticks,
        values,
        (flags & 4) != 0 ? loop : Envelope.Span.NONE,
        (flags & 2) != 0 ? sustain : Envelope.Span.NONE);
  }
}
