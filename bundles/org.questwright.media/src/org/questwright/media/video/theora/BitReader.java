package org.questwright.media.video.theora;

import org.questwright.media.MediaException;
import org.questwright.media.audio.ogg.OggPacket;

/** Reads a packet's bits, the highest of each byte first. */
final class BitReader {
  private final byte[] data;
  private final int end;
  private int at;
  private long window;
  private int held;

  BitReader(OggPacket packet, int bytesToSkip) {
    data = packet.data();
    at = packet.start() + bytesToSkip;
    end = packet.start() + packet.length();
  }

  /** Reads up to 32 bits. */
  int read(int count) throws MediaException {
    while (held < count) {
      if (at >= end) {
        throw new MediaException("its Theora data is cut off or damaged");
      }
      window = window << 8 | data[at++] & 0xFF;
      held += 8;
    }
    held -= count;
    return (int) (window >>> held & (1L << count) - 1);
  }

  boolean flag() throws MediaException {
    return read(1) == 1;
  }

  /** Counts the ones before a zero, but no more than {@code max}. */
  int ones(int max) throws MediaException {
    int count = 0;
    while (count < max && flag()) {
      count++;
    }
    return count;
  }

  /** Reads a number that is stored in as many bits as {@code max} needs. */
  int upTo(int max) throws MediaException {
    return read(32 - Integer.numberOfLeadingZeros(max));
  }
}
