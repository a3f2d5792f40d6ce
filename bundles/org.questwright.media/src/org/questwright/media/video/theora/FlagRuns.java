package org.questwright.media.video.theora;

import org.questwright.media.MediaException;

/** Reads the run-length coded flags of a Theora frame. */
final class FlagRuns {
  private static final int[] LONG_STARTS = {1, 2, 4, 6, 10, 18, 34};
  private static final int[] LONG_BITS = {0, 1, 1, 2, 3, 4, 12};
  private static final int[] SHORT_STARTS = {1, 3, 5, 7, 11, 15};
  private static final int[] SHORT_BITS = {1, 1, 1, 2, 2, 4};

  /** A run of this length may be followed by another of the same value. */
  private static final int LONGEST = 4129;

  private final BitReader bits;
  private final int[] starts;
  private final int[] extraBits;
  private int length = LONGEST;
  private int left;
  private boolean value;

  private FlagRuns(BitReader bits, int[] starts, int[] extraBits) {
    this.bits = bits;
    this.starts = starts;
    this.extraBits = extraBits;
  }

  static FlagRuns longRuns(BitReader bits) {
    return new FlagRuns(bits, LONG_STARTS, LONG_BITS);
  }

  static FlagRuns shortRuns(BitReader bits) {
    return new FlagRuns(bits, SHORT_STARTS, SHORT_BITS);
  }

  boolean next() throws MediaException {
    if (left == 0) {
      value = length == LONGEST ? bits.flag() : !value;
      int kind = bits.ones(starts.length - 1);
      length = starts[kind] + bits.read(extraBits[kind]);
      left = length;
    }
    left--;
    return value;
  }
}
