package org.questwright.media.font.opentype;

import org.questwright.media.MediaException;

/**
 * A table of a font file, or a part of one, read as big-endian numbers. Reading outside it reports
 * the font as damaged.
 */
final class FontTable {
  private final String name;
  private final byte[] file;
  private final int start;
  private final int length;
  private int position;

  /** Makes a view of a whole file. The name is what messages call it. */
  FontTable(String name, byte[] file) {
    this(name, file, 0, file.length);
  }

  private FontTable(String name, byte[] file, int start, int length) {
    this.name = name;
    this.file = file;
    this.start = start;
    this.length = length;
  }

  FontTable named(String newName) {
    return new FontTable(newName, file, start, length);
  }

  int length() {
    return length;
  }

  FontTable slice(int from, int count) throws MediaException {
    if (from < 0 || count < 0 || from > length - count) {
      throw cutOff();
    }
    return new FontTable(name, file, start + from, count);
  }

  FontTable from(int offset) throws MediaException {
    return slice(offset, length - offset);
  }

  /** Reads an unsigned number of up to four bytes. One of 2 GB or more comes out negative. */
  int unsigned(int at, int bytes) throws MediaException {
    if (at < 0 || at > length - bytes) {
      throw cutOff();
    }
    int value = 0;
    for (int i = 0; i < bytes; i++) {
      value = value << 8 | file[start + at + i] & 0xFF;
    }
    return value;
  }

  int u8(int at) throws MediaException {
    return unsigned(at, 1);
  }

  int u16(int at) throws MediaException {
    return unsigned(at, 2);
  }

  int s16(int at) throws MediaException {
    return (short) u16(at);
  }

  int s32(int at) throws MediaException {
    return unsigned(at, 4);
  }

  /** Reads the number after the one that was read in this way before. */
  int next(int bytes) throws MediaException {
    int value = unsigned(position, bytes);
    position += bytes;
    return value;
  }

  void skip(int bytes) {
    position += bytes;
  }

  boolean hasNext() {
    return position < length;
  }

  MediaException damaged(String cause) {
    return new MediaException(name + " is damaged: " + cause);
  }

  private MediaException cutOff() {
    return new MediaException(name + " is cut off or damaged");
  }
}
