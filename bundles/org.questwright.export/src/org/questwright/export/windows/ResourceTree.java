package org.questwright.export.windows;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;

/**
 * The resources of a Windows program, laid out as its section {@code .rsrc}: a directory of types,
 * one of numbers for each type, and one of languages for each number.
 */
final class ResourceTree {
  static final int ICON = 3;
  static final int ICON_GROUP = 14;
  static final int VERSION = 16;
  static final int MANIFEST = 24;

  /** The language of every resource. Windows falls back on it. */
  static final int US_ENGLISH = 0x409;

  private static final int DIRECTORY_BYTES = 16;
  private static final int ENTRY_BYTES = 8;
  private static final int LEAF_BYTES = 16;
  private static final int IS_DIRECTORY = 1 << 31;

  /** Windows searches each directory by halves, so they must be sorted. */
  private final Map<Integer, Map<Integer, byte[]>> types = new TreeMap<>();

  void add(int type, int number, byte[] content) {
    types.computeIfAbsent(type, unknown -> new TreeMap<>()).put(number, content);
  }

  /** Returns the section's bytes, for the address at which it is loaded. */
  byte[] toBytes(int address) {
    int size = DIRECTORY_BYTES;
    for (Map<Integer, byte[]> numbers : types.values()) {
      size += ENTRY_BYTES + DIRECTORY_BYTES;
      for (byte[] content : numbers.values()) {
        size += 2 * ENTRY_BYTES + DIRECTORY_BYTES + LEAF_BYTES + Bytes.roundUp(content.length, 8);
      }
    }
    ByteBuffer out = Bytes.buffer(size);
    int typeEntry = directory(out, types.size());
    for (Map.Entry<Integer, Map<Integer, byte[]>> type : types.entrySet()) {
      typeEntry = link(out, typeEntry, type.getKey(), IS_DIRECTORY);
      int numberEntry = directory(out, type.getValue().size());
      for (Map.Entry<Integer, byte[]> resource : type.getValue().entrySet()) {
        numberEntry = link(out, numberEntry, resource.getKey(), IS_DIRECTORY);
        link(out, directory(out, 1), US_ENGLISH, 0);
        int start = out.position() + LEAF_BYTES;
        out.putInt(address + start).putInt(resource.getValue().length).putLong(0);
        out.put(resource.getValue()).position(Bytes.roundUp(out.position(), 8));
      }
    }
    return out.array();
  }

  /** Appends a directory whose entries are still empty, and returns the place of the first. */
  private static int directory(ByteBuffer out, int entries) {
    int first = out.position() + DIRECTORY_BYTES;
    out.putShort(first - Short.BYTES, (short) entries).position(first + entries * ENTRY_BYTES);
    return first;
  }

  /** Points an entry at what will be appended next, and returns the place of the entry after it. */
  private static int link(ByteBuffer out, int entry, int id, int kind) {
    out.putInt(entry, id).putInt(entry + Integer.BYTES, kind | out.position());
    return entry + ENTRY_BYTES;
  }
}
