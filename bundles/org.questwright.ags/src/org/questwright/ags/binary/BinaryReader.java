package org.questwright.ags.binary;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import org.questwright.media.MediaException;
import org.questwright.media.Picture;
import org.questwright.model.diagnostic.InputException;

/** Reads little-endian values, and names the file when they run out or make no sense. */
public final class BinaryReader {
  private final String file;
  private final ByteBuffer data;

  public BinaryReader(String file, byte[] bytes) {
    this(file, ByteBuffer.wrap(bytes));
  }

  private BinaryReader(String file, ByteBuffer data) {
    this.file = file;
    this.data = data.order(ByteOrder.LITTLE_ENDIAN);
  }

  int remaining() {
    return data.remaining();
  }

  int position() {
    return data.position();
  }

  int u8() throws InputException {
    return need(1).get() & 0xFF;
  }

  int i8() throws InputException {
    return need(1).get();
  }

  int u16() throws InputException {
    return need(2).getShort() & 0xFFFF;
  }

  int i16() throws InputException {
    return need(2).getShort();
  }

  int i32() throws InputException {
    return need(4).getInt();
  }

  long i64() throws InputException {
    return need(8).getLong();
  }

  void skip(long count) throws InputException {
    need(count).position(data.position() + (int) count);
  }

  byte[] bytes(long count) throws InputException {
    need(count);
    byte[] bytes = new byte[(int) count];
    data.get(bytes);
    return bytes;
  }

  /** Takes the next bytes as a reader of their own. */
  BinaryReader slice(long count) throws InputException {
    BinaryReader slice = new BinaryReader(file, need(count).slice(data.position(), (int) count));
    skip(count);
    return slice;
  }

  /** Returns a reader of the same data from another place. */
  BinaryReader at(int offset) throws InputException {
    BinaryReader other = new BinaryReader(file, data.duplicate().position(0));
    other.skip(offset);
    return other;
  }

  /** Returns a reader of bytes that were unpacked from this file. */
  BinaryReader over(byte[] unpacked) {
    return new BinaryReader(file, unpacked);
  }

  /** Reads text that fills a field, or ends at a zero byte within it. */
  byte[] padded(long size) throws InputException {
    return untilZero(bytes(size));
  }

  /** Reads text that ends with a zero byte. */
  byte[] terminated() throws InputException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int next = u8(); next != 0; next = u8()) {
      text.write(next);
    }
    return text.toByteArray();
  }

  /** Reads text that follows its length. */
  byte[] counted() throws InputException {
    return padded(i32());
  }

  /** Refuses a count that the file claims, before any memory is spent on it. */
  int count(int claimed, int most, String things) throws InputException {
    if (claimed < 0 || claimed > most) {
      throw damaged("it claims to have " + claimed + " " + things);
    }
    return claimed;
  }

  void checkSize(int width, int height) throws InputException {
    try {
      Picture.checkSize(width, height);
    } catch (MediaException e) {
      throw damaged(Objects.toString(e.getMessage()));
    }
  }

  InputException damaged(String how) {
    return refuse("the file is damaged: " + how);
  }

  InputException refuse(String reason) {
    return new InputException(file, reason);
  }

  static byte[] untilZero(byte[] field) {
    int length = 0;
    while (length < field.length && field[length] != 0) {
      length++;
    }
    return Arrays.copyOf(field, length);
  }

  private ByteBuffer need(long count) throws InputException {
    if (count < 0 || count > data.remaining()) {
      throw refuse("the file is cut off or damaged");
    }
    return data;
  }
}
