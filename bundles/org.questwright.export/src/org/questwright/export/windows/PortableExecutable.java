package org.questwright.export.windows;

import java.io.IOException;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** A 64-bit Windows program, whose resources can be replaced. Offsets are those of PE32+. */
final class PortableExecutable {
  private static final int HEADER_POINTER = 0x3C;
  private static final int SIGNATURE = 0x4550;
  private static final int PE32_PLUS = 0x20B;

  // From the signature.
  private static final int SECTION_COUNT = 6;
  private static final int OPTIONAL_HEADER_SIZE = 20;
  private static final int OPTIONAL_HEADER = 24;
  private static final int DATA_SIZE = 32;
  private static final int SECTION_ALIGNMENT = 56;
  private static final int FILE_ALIGNMENT = 60;
  private static final int IMAGE_SIZE = 80;
  private static final int HEADERS_SIZE = 84;
  private static final int CHECKSUM = 88;
  private static final int RESOURCE_TABLE = 152;
  private static final int CERTIFICATE_TABLE = 168;

  // From the start of a section's header.
  private static final int VIRTUAL_SIZE = 8;
  private static final int VIRTUAL_ADDRESS = 12;
  private static final int RAW_SIZE = 16;
  private static final int RAW_POINTER = 20;
  private static final int CHARACTERISTICS = 36;
  private static final int SECTION_HEADER_BYTES = 40;
  private static final int READABLE_DATA = 0x4000_0040;

  private PortableExecutable() {}

  /**
   * Returns a copy with these resources in a new last section, so that nothing else has to move. A
   * signature would no longer hold, and is left out.
   *
   * @throws IOException if this is no such program, or its header has no room for a section
   */
  static byte[] withResources(byte[] program, ResourceTree resources) throws IOException {
    try {
      return append(ByteBuffer.wrap(program).order(ByteOrder.LITTLE_ENDIAN), resources);
    } catch (IndexOutOfBoundsException
        | IllegalArgumentException
        | ArithmeticException
        | BufferOverflowException e) {
      throw new IOException("the program is damaged or cut off", e);
    }
  }

  private static byte[] append(ByteBuffer in, ResourceTree resources) throws IOException {
    int pe = in.getInt(HEADER_POINTER);
    if (in.getInt(pe) != SIGNATURE || in.getShort(pe + OPTIONAL_HEADER) != PE32_PLUS) {
      throw new IOException("this is not a 64-bit Windows program");
    }
    int count = in.getShort(pe + SECTION_COUNT);
    int header =
        pe
            + OPTIONAL_HEADER
            + in.getShort(pe + OPTIONAL_HEADER_SIZE)
            + count * SECTION_HEADER_BYTES;
    if (header + SECTION_HEADER_BYTES > in.getInt(pe + HEADERS_SIZE)) {
      throw new IOException("the program's header has no room for another section");
    }
    int last = header - SECTION_HEADER_BYTES;
    int page = in.getInt(pe + SECTION_ALIGNMENT);
    int block = in.getInt(pe + FILE_ALIGNMENT);
    int address =
        Bytes.roundUp(in.getInt(last + VIRTUAL_ADDRESS) + in.getInt(last + VIRTUAL_SIZE), page);
    int end =
        Objects.checkIndex(
            in.getInt(last + RAW_POINTER) + in.getInt(last + RAW_SIZE), in.limit() + 1);
    int start = Bytes.roundUp(end, block);
    byte[] section = resources.toBytes(address);
    int stored = Bytes.roundUp(section.length, block);

    return Bytes.buffer(start + stored)
        .put(0, in.array(), 0, end)
        .put(start, section)
        .put(header, new byte[SECTION_HEADER_BYTES])
        .put(header, ".rsrc".getBytes(StandardCharsets.US_ASCII))
        .putInt(header + VIRTUAL_SIZE, section.length)
        .putInt(header + VIRTUAL_ADDRESS, address)
        .putInt(header + RAW_SIZE, stored)
        .putInt(header + RAW_POINTER, start)
        .putInt(header + CHARACTERISTICS, READABLE_DATA)
        .putShort(pe + SECTION_COUNT, (short) (count + 1))
        .putInt(pe + DATA_SIZE, in.getInt(pe + DATA_SIZE) + stored)
        .putInt(pe + IMAGE_SIZE, Bytes.roundUp(address + section.length, page))
        .putInt(pe + CHECKSUM, 0) // Windows checks it only in drivers.
        .putInt(pe + RESOURCE_TABLE, address)
        .putInt(pe + RESOURCE_TABLE + Integer.BYTES, section.length)
        .putLong(pe + CERTIFICATE_TABLE, 0)
        .array();
  }
}
