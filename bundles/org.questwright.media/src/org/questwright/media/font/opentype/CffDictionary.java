package org.questwright.media.font.opentype;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.questwright.media.MediaException;

/** The settings of a {@code CFF} font: numbers, each followed by the key that they belong to. */
final class CffDictionary {
  /** The first of two bytes of a key, or of an operator in a charstring. */
  static final int ESCAPE = 12;

  private static final int LAST_KEY = 21;
  private static final int LONG = 29;
  private static final int REAL = 30;
  private static final int SHORT = 28;

  private final Map<Integer, List<Integer>> values = new HashMap<>();

  CffDictionary(FontTable data) throws MediaException {
    List<Integer> operands = new ArrayList<>();
    while (data.hasNext()) {
      int first = data.next(1);
      if (first <= LAST_KEY) {
        values.put(first == ESCAPE ? ESCAPE << 8 | data.next(1) : first, operands);
        operands = new ArrayList<>();
      } else if (first == REAL) {
        // No setting that we use is a fraction. Its digits end with a half byte of 15.
        int digits;
        do {
          digits = data.next(1);
        } while ((digits & 0xF) != 0xF);
        operands.add(0);
      } else {
        operands.add(first == LONG ? data.next(4) : integer(first, data));
      }
    }
  }

  /** Returns one of a key's numbers, or 0 if it is not there. */
  int get(int key, int index) {
    List<Integer> operands = values.get(key);
    return operands != null && index < operands.size() ? operands.get(index) : 0;
  }

  /** Reads the rest of a whole number in one of the forms that charstrings have too. */
  static int integer(int first, FontTable data) throws MediaException {
    if (first == SHORT) {
      return (short) data.next(2);
    }
    if (first <= 246) {
      return first - 139;
    }
    return first <= 250
        ? (first - 247) * 256 + data.next(1) + 108
        : -(first - 251) * 256 - data.next(1) - 108;
  }
}
