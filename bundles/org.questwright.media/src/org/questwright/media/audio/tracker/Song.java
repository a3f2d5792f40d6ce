package org.questwright.media.audio.tracker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.FileBytes;
import org.questwright.media.MediaException;

/**
 * A tracker module, in terms that fit MOD, S3M, XM and IT alike. A reader fills it in, and players
 * only read it.
 */
final class Song {
  static final int MAX_CHANNELS = 64;
  static final int MAX_ORDER = 256;

  /** Panning goes from 0, which is left, to 256. */
  static final int CENTRE = 128;

  /** Stands for a sample or instrument that leaves the panning as it is. */
  static final int NO_PAN = -1;

  final TrackerDialect dialect;

  /** The patterns as they are played, with null for a place that is passed over. */
  final List<@Nullable TrackerPattern> order = new ArrayList<>();

  final List<Instrument> instruments = new ArrayList<>();
  final int[] channelPans = new int[MAX_CHANNELS];
  final int[] channelVolumes = new int[MAX_CHANNELS];

  /** The place in the order from which the song repeats. */
  int restart;

  /** The ticks in a row. */
  int speed = 6;

  /** A tick lasts 2.5 seconds divided by this. */
  int tempo = 125;

  /** From 0 to 128. */
  int globalVolume = 128;

  float gain;

  /** Whether pitch slides by parts of a semitone, not by the Amiga's periods. */
  boolean linearSlides;

  /** Whether vibrato has Impulse Tracker's own depth, which is half that of the others. */
  boolean gentleVibrato;

  /** Whether tone portamento and the pitch slides remember one parameter between them. */
  boolean sharedPortamento;

  Song(TrackerDialect dialect) {
    this.dialect = dialect;
    Arrays.fill(channelPans, CENTRE);
    Arrays.fill(channelVolumes, 64);
  }

  /** Reads the order of an S3M or IT file, in which 254 is passed over and 255 ends the song. */
  void readMarkedOrder(FileBytes file, int at, int count, List<TrackerPattern> patterns)
      throws MediaException {
    for (int i = 0; i < Math.min(count, MAX_ORDER) && file.u8(at + i) != 255; i++) {
      int number = file.u8(at + i);
      order.add(number == 254 ? null : patternOrBlank(patterns, number));
    }
  }

  static TrackerPattern patternOrBlank(List<TrackerPattern> patterns, int number)
      throws MediaException {
    return number < patterns.size()
        ? patterns.get(number)
        : new TrackerPattern(TrackerPattern.USUAL_COUNT);
  }

  /** Returns a count that a file gives, if it is possible. */
  static int count(int value, int max, String things) throws MediaException {
    if (value > max) {
      throw new MediaException("it claims to have " + value + " " + things);
    }
    return value;
  }
}
