package org.questwright.media;

/**
 * A file's bytes, read as little-endian numbers. Reading outside them reports the file as damaged.
 */
public final class FileBytes {
  private final byte[] data;

  public FileBytes(byte[] data) {
    this.data = data;
  }

  /** Returns the bytes themselves, which must not be changed. */
  public byte[] data() {
    return data;
  }

  public int length() {
    return data.length;
  }

  /** Tells whether the file has this text at this place. */
  public boolean has(int at, String text) {
    if (at < 0 || at > data.length - text.length()) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if ((data[at + i] & 0xFF) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  public int s8(int at) throws MediaException {
    if (at < 0 || at >= data.length) {
      throw new MediaException("it is cut off or damaged");
    }
    return data[at];
  }

  public int u8(int at) throws MediaException {
    return s8(at) & 0xFF;
  }

  public int s16(int at) throws MediaException {
    return u8(at) | s8(at + 1) << 8;
  }

  public int u16(int at) throws MediaException {
    return s16(at) & 0xFFFF;
  }

  public int u16BigEndian(int at) throws MediaException {
    return u8(at) << 8 | u8(at + 1);
  }

  public long u32(int at) throws MediaException {
    return u16(at) | (long) u16(at + 2) << 16;
  }

  /** Reads a 32-bit size or offset, and holds it to the length of the file. */
  public int size32(int at) throws MediaException {
    return (int) Math.min(u32(at), data.length);
  }
}
