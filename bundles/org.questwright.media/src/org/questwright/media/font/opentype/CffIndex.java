package org.questwright.media.font.opentype;

import org.questwright.media.MediaException;

/** A list of byte strings in a {@code CFF} table: their count, their offsets and their data. */
record CffIndex(FontTable data, int count, int offsetBytes) {
  static CffIndex at(FontTable cff, int offset) throws MediaException {
    FontTable data = cff.from(offset);
    int count = data.u16(0);
    int offsetBytes = count == 0 ? 1 : data.u8(2);
    if (offsetBytes < 1 || offsetBytes > 4) {
      throw cff.damaged("a list has offsets of " + offsetBytes + " bytes");
    }
    return new CffIndex(data, count, offsetBytes);
  }

  static CffIndex empty(FontTable cff) {
    return new CffIndex(cff, 0, 1);
  }

  FontTable get(int index) throws MediaException {
    if (index < 0 || index >= count) {
      throw data.damaged("it names entry " + index + " in a list of " + count);
    }
    return data.slice(start(index), start(index + 1) - start(index));
  }

  /** Returns how many bytes the whole list takes. */
  int length() throws MediaException {
    return count == 0 ? 2 : start(count);
  }

  private int start(int index) throws MediaException {
    return 2 + (count + 1) * offsetBytes + data.unsigned(3 + index * offsetBytes, offsetBytes);
  }
}
