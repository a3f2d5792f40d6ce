package org.questwright.media.audio.tracker;

import java.util.ArrayList;
import java.util.List;
import org.questwright.media.FileBytes;
import org.questwright.media.MediaException;

/** Reads Impulse Tracker modules. Of a stereo sample it takes the left side. */
final class ItReader {
  private static final int ORDER = 192;
  private static final int MAX_POINTS = 25;
  private static final int FIRST_VERSION_WITH_ENVELOPES = 0x200;

  private ItReader() {}

  static boolean recognises(FileBytes file) {
    return file.has(0, "IMPM");
  }

  static Song read(FileBytes file) throws MediaException {
    Song song = readHeader(file);
    int instrumentCount = Song.count(file.u16(34), 255, "instruments");
    int sampleCount = Song.count(file.u16(36), 4000, "samples");
    int patternCount = Song.count(file.u16(38), 256, "patterns");
    int instrumentTable = ORDER + file.u16(32);
    int at = instrumentTable + 4 * instrumentCount;
    SampleReader reader = new SampleReader(file);
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < sampleCount; i++, at += 4) {
      samples.add(readSample(file, file.size32(at), reader));
    }
    List<TrackerPattern> patterns = new ArrayList<>();
    for (int i = 0; i < patternCount; i++, at += 4) {
      patterns.add(ItPatternReader.read(file, file.size32(at)));
    }
    song.readMarkedOrder(file, ORDER, file.u16(32), patterns);
    if ((file.u16(44) & 4) == 0) {
      samples.forEach(sample -> song.instruments.add(Instrument.of(sample)));
    } else {
      for (int i = 0; i < instrumentCount; i++) {
        song.instruments.add(readInstrument(file, file.size32(instrumentTable + 4 * i), samples));
      }
    }
    return song;
  }

  private static Song readHeader(FileBytes file) throws MediaException {
    Song song = new Song(TrackerDialect.IT);
    int flags = file.u16(44);
    song.linearSlides = (flags & 8) != 0;
    song.gentleVibrato = (flags & 16) == 0;
    song.sharedPortamento = (flags & 32) == 0;
    song.globalVolume = file.u8(48);
    song.gain = Math.min(128, file.u8(49)) / 128f;
    song.speed = file.u8(50);
    song.tempo = file.u8(51);
    for (int i = 0; i < Song.MAX_CHANNELS; i++) {
      int pan = file.u8(64 + i);
      song.channelPans[i] = pan <= 64 && (flags & 1) != 0 ? 4 * pan : Song.CENTRE;
      song.channelVolumes[i] = pan < 128 ? Math.min(64, file.u8(128 + i)) : 0;
    }
    return song;
  }

  private static Sample readSample(FileBytes file, int at, SampleReader reader)
      throws MediaException {
    int flags = file.u8(at + 18);
    int conversion = file.u8(at + 46);
    long length = (flags & 1) == 0 ? 0 : file.u32(at + 48);
    int start = file.size32(at + 72);
    boolean wide = (flags & 2) != 0;
    SampleReader.Storage storage =
        (conversion & 1) != 0 ? SampleReader.Storage.SIGNED : SampleReader.Storage.UNSIGNED;
    Sample sample =
        new Sample(
            (flags & 8) != 0
                ? reader.readCompressed(start, length, wide, (conversion & 4) != 0)
                : reader.read(start, length, wide, storage));
    if ((flags & 16) != 0) {
      sample.loop = sample.loopOf(file.u32(at + 52), file.u32(at + 56), (flags & 64) != 0);
    }
    if ((flags & 32) != 0) {
      sample.sustainLoop = sample.loopOf(file.u32(at + 64), file.u32(at + 68), (flags & 128) != 0);
    }
    sample.globalVolume = Math.min(64, file.u8(at + 17));
    sample.volume = file.u8(at + 19);
    sample.pan = file.u8(at + 47) >= 128 ? 4 * (file.u8(at + 47) - 128) : Song.NO_PAN;
    sample.rate = file.u32(at + 60);
    int growth = file.u8(at + 78);
    if (growth > 0) {
      int depth = file.u8(at + 77);
      sample.vibrato =
          new Sample.Vibrato(file.u8(at + 79), depth, file.u8(at + 76), 256 * depth / growth);
    }
    return sample;
  }

  private static Instrument readInstrument(FileBytes file, int at, List<Sample> samples)
      throws MediaException {
    Instrument instrument = new Instrument();
    for (int key = 0; key < PatternCell.NOTES; key++) {
      instrument.notes[key] = Math.min(PatternCell.NOTES - 1, file.u8(at + 64 + 2 * key));
      int sample = file.u8(at + 65 + 2 * key);
      instrument.samples[key] =
          sample >= 1 && sample <= samples.size() ? samples.get(sample - 1) : null;
    }
    if (file.u16(42) < FIRST_VERSION_WITH_ENVELOPES) {
      instrument.fadeStep = file.u16(at + 24) / 512f;
      return instrument;
    }
    instrument.newNoteAction = Instrument.Action.values()[file.u8(at + 17) & 3];
    instrument.duplicate = Instrument.Duplicate.values()[file.u8(at + 18) & 3];
    int duplicateAction = file.u8(at + 19);
    instrument.duplicateAction =
        Instrument.Action.values()[duplicateAction == 0 ? 0 : duplicateAction + 1 & 3];
    instrument.fadeStep = file.u16(at + 20) / 1024f;
    instrument.globalVolume = Math.min(128, file.u8(at + 24));
    instrument.pan = file.u8(at + 25) < 128 ? 4 * file.u8(at + 25) : Song.NO_PAN;
    instrument.cutoff = file.u8(at + 58) >= 128 ? file.u8(at + 58) - 128 : Instrument.UNSET;
    instrument.resonance = file.u8(at + 59) >= 128 ? file.u8(at + 59) - 128 : Instrument.UNSET;
    instrument.volumeEnvelope = readEnvelope(file, at + 304, 0, 64);
    instrument.panEnvelope = readEnvelope(file, at + 386, -32, 32);
    if (file.u8(at + 468) >= 128) {
      instrument.filterEnvelope = readEnvelope(file, at + 468, -32, 32);
    } else {
      instrument.pitchEnvelope = readEnvelope(file, at + 468, -32, 32);
    }
    return instrument;
  }

  private static Envelope readEnvelope(FileBytes file, int at, int min, int max)
      throws MediaException {
    int flags = file.u8(at);
    if ((flags & 1) == 0) {
      return Envelope.NONE;
    }
    int[] ticks = new int[Math.min(MAX_POINTS, file.u8(at + 1))];
    int[] values = new int[ticks.length];
    for (int i = 0; i < ticks.length; i++) {
      values[i] = Math.max(min, Math.min(max, file.s8(at + 6 + 3 * i)));
      ticks[i] = file.u16(at + 7 + 3 * i);
    }
    Envelope.Span loop = new Envelope.Span(file.u8(at + 2), file.u8(at + 3));
    Envelope.Span sustain = new Envelope.Span(file.u8(at + 4), file.u8(at + 5));
    return new Envelope(
        ticks,
        values,
        (flags & 2) != 0 ? loop : Envelope.Span.NONE,
        (flags & 4) != 0 ? sustain : Envelope.Span.NONE);
  }
}
