package org.questwright.media.audio.tracker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.media.FileBytes;
import org.questwright.media.MediaException;

/** Reads ProTracker modules and their relatives with 31 samples, and the first ones with 15. */
final class ModReader {
  private static final int SAMPLES = 31;
  private static final int FIRST_SAMPLES = 15;
  private static final int TITLE_BYTES = 20;
  private static final int SAMPLE_BYTES = 30;
  private static final int PLACES = 128;
  private static final int AMIGA_CHANNELS = 4;
  private static final int TAG = 1080;
  private static final Pattern COUNTED_TAG = Pattern.compile("(\\d)CHN|(\\d\\d)C[HN]");

  /** The period that plays {@link PatternCell#MIDDLE_C}, and the rate that a PAL Amiga gives it. */
  private static final int MIDDLE_PERIOD = 428;

  private static final double MIDDLE_RATE = 3_546_895.0 / MIDDLE_PERIOD;

  private ModReader() {}

  /** Returns the number of channels that the file's tag stands for, or 0 if it has no such tag. */
  static int channels(FileBytes file) {
    if (file.length() < TAG + 4) {
      return 0;
    }
    String tag = new String(file.data(), TAG, 4, ISO_8859_1);
    Matcher counted = COUNTED_TAG.matcher(tag);
    if (counted.matches()) {
      return Integer.parseInt(counted.group(counted.group(1) != null ? 1 : 2));
    }
    return switch (tag) {
      case "M.K.", "M!K!", "M&K!", "FLT4" -> 4;
      case "OCTA", "OKTA", "CD81" -> 8;
      default -> 0;
    };
  }

  /**
   * Tells whether a file is a Soundtracker module. That has no tag, so its numbers must all be
   * possible, and the file about as long as they say.
   */
  static boolean hasFifteenSamples(FileBytes file) throws MediaException {
    int order = orderStart(FIRST_SAMPLES);
    if (file.length() < order + PLACES || file.u8(order - 2) < 1 || file.u8(order - 2) > PLACES) {
      return false;
    }
    long sampleBytes = 0;
    for (int i = 0; i < FIRST_SAMPLES; i++) {
      if (file.u8(sampleHeader(i) + 2) != 0 || file.u8(sampleHeader(i) + 3) > 64) {
        return false;
      }
      sampleBytes += 2 * file.u16BigEndian(sampleHeader(i));
    }
    int patterns = 0;
    for (int i = 0; i < PLACES; i++) {
      patterns = Math.max(patterns, file.u8(order + i) + 1);
    }
    long rest =
        file.length()
            - (order + PLACES + 4L * AMIGA_CHANNELS * TrackerPattern.USUAL_COUNT * patterns);
    return patterns <= 64
        && sampleBytes > 0
        && rest >= sampleBytes / 2
        && rest <= sampleBytes + (1 << 16);
  }

  static Song read(FileBytes file) throws MediaException {
    boolean tagged = channels(file) > 0;
    int samples = tagged ? SAMPLES : FIRST_SAMPLES;
    int order = orderStart(samples);
    int channels =
        tagged ? Song.count(channels(file), Song.MAX_CHANNELS, "channels") : AMIGA_CHANNELS;
    Song song = new Song(TrackerDialect.MOD);
    song.gain = (float) (1 / Math.sqrt(channels));
    for (int i = 0; i < channels; i++) {
      // The Amiga's channels are left, right, right, left; fully so would be harsh on headphones.
      song.channelPans[i] = (i + 1 & 2) == 0 ? 64 : 192;
    }
    int lastPattern = 0;
    for (int i = 0; i < PLACES; i++) {
      lastPattern = Math.max(lastPattern, file.u8(order + i) < 128 ? file.u8(order + i) : 0);
    }
    List<TrackerPattern> patterns = new ArrayList<>();
    int at = tagged ? TAG + 4 : order + PLACES;
    for (; patterns.size() <= lastPattern; at += 4 * TrackerPattern.USUAL_COUNT * channels) {
      patterns.add(readPattern(file, at, channels));
    }
    for (int i = 0; i < Math.min(PLACES, file.u8(order - 2)); i++) {
      song.order.add(Song.patternOrBlank(patterns, file.u8(order + i)));
    }
    // Soundtracker keeps a tempo in that byte, and always starts again from the top.
    song.restart = tagged ? file.u8(order - 1) : 0;
    readSamples(file, at, samples, song);
    return song;
  }

  private static int orderStart(int samples) {
    return TITLE_BYTES + SAMPLE_BYTES * samples + 2;
  }

  /** Returns where a sample's numbers are, after its name. */
  private static int sampleHeader(int sample) {
    return TITLE_BYTES + SAMPLE_BYTES * sample + 22;
  }

  private static TrackerPattern readPattern(FileBytes file, int start, int channels)
      throws MediaException {
    TrackerPattern rows = new TrackerPattern(TrackerPattern.USUAL_COUNT);
    for (int i = 0; i < TrackerPattern.USUAL_COUNT * channels; i++) {
      int at = start + 4 * i;
      int instrument = file.u8(at) & 0xF0 | file.u8(at + 2) >> 4;
      EffectCommand command = EffectCommand.ofProTracker(file.u8(at + 2) & 15, file.u8(at + 3));
      int note = note(file.u16BigEndian(at) & 0xFFF);
      rows.add(
          i / channels,
          new PatternCell(i % channels, note, instrument, EffectCommand.NONE, command));
    }
    return rows;
  }

  private static int note(int period) {
    if (period == 0) {
      return PatternCell.NO_NOTE;
    }
    double octaves = StrictMath.log((double) MIDDLE_PERIOD / period) / StrictMath.log(2);
    return Math.min(PatternCell.NOTES - 1, PatternCell.MIDDLE_C + (int) Math.round(12 * octaves));
  }

  private static void readSamples(FileBytes file, int start, int count, Song song)
      throws MediaException {
    SampleReader reader = new SampleReader(file);
    int at = start;
    for (int i = 0; i < count; i++) {
      int header = sampleHeader(i);
      int length = 2 * file.u16BigEndian(header);
      Sample sample = new Sample(reader.read(at, length, false, SampleReader.Storage.SIGNED));
      int eighthsOfSemitone = file.u8(header + 2) << 28 >> 28;
      sample.rate = MIDDLE_RATE * StrictMath.pow(2, eighthsOfSemitone / 96.0);
      sample.volume = file.u8(header + 3);
      // Soundtracker counts the start of a loop in bytes, and later programs in words.
      int loopStart = (count == SAMPLES ? 2 : 1) * file.u16BigEndian(header + 4);
      int loopLength = 2 * file.u16BigEndian(header + 6);
      if (loopLength > 2) {
        sample.loop = sample.loopOf(loopStart, loopStart + loopLength, false);
      }
      song.instruments.add(Instrument.of(sample));
      at += length;
    }
  }
}
