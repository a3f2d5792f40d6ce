package org.questwright.media.audio.ogg;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import org.questwright.media.MediaException;

/**
 * Rewrites a Vorbis setup header so that JOrbis can read it. JOrbis takes one bit too few for a
 * channel's number unless the count of channels is a power of two. So the header is padded to that
 * many channels, and read as if the file had them. The layout is in section 4.2.4 of the Vorbis I
 * specification.
 */
final class SurroundSetup {
  private static final int SIGNATURE_BYTES = 7;

  private final OggPacket packet;
  private final BitSet in;
  private final BitSet out = new BitSet();
  private int read;
  private int written;

  private SurroundSetup(OggPacket packet) {
    this.packet = packet;
    in = BitSet.valueOf(ByteBuffer.wrap(packet.data(), packet.start(), packet.length()));
  }

  /** Returns the least power of two that is not below a count of channels. */
  static int paddedChannels(int channels) {
    return 1 << bitsOf(channels - 1);
  }

  static OggPacket padded(OggPacket setup, int channels) throws MediaException {
    SurroundSetup header = new SurroundSetup(setup);
    header.copy(8L * SIGNATURE_BYTES);
    for (int books = header.field(8); books >= 0; books--) {
      header.codebook();
    }
    header.copy(16L * (header.field(6) + 1));
    for (int floors = header.field(6); floors >= 0; floors--) {
      header.floor();
    }
    for (int residues = header.field(6); residues >= 0; residues--) {
      header.residue();
    }
    for (int mappings = header.field(6); mappings >= 0; mappings--) {
      header.mapping(channels);
    }
    header.copy(8L * setup.length() - header.read);
    // JOrbis reads a few bytes ahead.
    byte[] bytes = Arrays.copyOf(header.out.toByteArray(), header.written / 8 + 8);
    return new OggPacket(bytes, 0, bytes.length);
  }

  private void codebook() throws MediaException {
    copy(24);
    int dimensions = field(16);
    int entries = field(24);
    if (field(1) == 0) {
      boolean sparse = field(1) == 1;
      for (int entry = 0; entry < entries; entry++) {
        copy(!sparse || field(1) == 1 ? 5 : 0);
      }
    } else {
      copy(5);
      for (int entry = 0; entry < entries; ) {
        entry += field(bitsOf(entries - entry));
      }
    }
    int lookup = field(4);
    if (lookup > 0) {
      copy(64);
      long valueBits = field(4) + 1;
      copy(1 + valueBits * (lookup == 1 ? root(entries, dimensions) : (long) entries * dimensions));
    }
  }

  private void floor() throws MediaException {
    if (field(16) == 0) {
      copy(54);
      copy(8L * (field(4) + 1));
      return;
    }
    int[] classes = new int[field(5)];
    for (int partition = 0; partition < classes.length; partition++) {
      classes[partition] = field(4);
    }
    int[] dimensions = new int[Arrays.stream(classes).max().orElse(-1) + 1];
    for (int each = 0; each < dimensions.length; each++) {
      dimensions[each] = field(3) + 1;
      int subclasses = field(2);
      copy((subclasses > 0 ? 8 : 0) + (8 << subclasses));
    }
    copy(2);
    copy((long) field(4) * Arrays.stream(classes).map(each -> dimensions[each]).sum());
  }

  private void residue() throws MediaException {
    copy(16 + 3 * 24);
    int classes = field(6) + 1;
    copy(8);
    int books = 0;
    for (int each = 0; each < classes; each++) {
      books += Integer.bitCount(field(3));
      books += field(1) == 1 ? Integer.bitCount(field(5)) : 0;
    }
    copy(8L * books);
  }

  private void mapping(int channels) throws MediaException {
    copy(16);
    int submaps = field(1) == 1 ? field(4) + 1 : 1;
    if (field(1) == 1) {
      copy((field(8) + 1) * 2L * bitsOf(channels - 1));
    }
    copy(2);
    if (submaps > 1) {
      copy(4L * channels);
      written += 4 * (paddedChannels(channels) - channels);
    }
    copy(24L * submaps);
  }

  /** Copies a number of some bits, and returns it. */
  private int field(int bits) throws MediaException {
    int start = read;
    copy(bits);
    int value = 0;
    for (int bit = 0; bit < bits; bit++) {
      value |= in.get(start + bit) ? 1 << bit : 0;
    }
    return value;
  }

  private void copy(long bits) throws MediaException {
    if (bits > 8L * packet.length() - read) {
      throw new MediaException("its Vorbis headers are cut off or damaged");
    }
    for (long bit = 0; bit < bits; bit++) {
      out.set(written++, in.get(read++));
    }
  }

  private static int bitsOf(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }

  /** Returns the greatest number whose power is not above a value. */
  private static long root(int value, int exponent) {
    long root = exponent == 0 ? 0 : Math.round(StrictMath.pow(value, 1.0 / exponent));
    return root > 0 && StrictMath.pow(root, exponent) > value ? root - 1 : root;
  }
}
