package org.questwright.snapshot;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.snapshot.Snapshot.Constant;
import org.questwright.snapshot.Snapshot.Entry;
import org.questwright.snapshot.Snapshot.Fields;
import org.questwright.snapshot.Snapshot.Items;
import org.questwright.snapshot.Snapshot.ModelKey;
import org.questwright.snapshot.Snapshot.Numbers;
import org.questwright.snapshot.Snapshot.Ref;

/** Turns a snapshot into bytes and back. The layout is in docs/saved-games.md. */
public final class SnapshotFormat {
  /** Holds what has been written so far, or what is being read. */
  private ByteBuffer buffer;

  private SnapshotFormat(ByteBuffer buffer) {
    this.buffer = buffer;
  }

  public static byte[] write(Snapshot snapshot) {
    SnapshotFormat out = new SnapshotFormat(ByteBuffer.allocate(1 << 16));
    out.buffer.putInt(snapshot.entries().size());
    snapshot.entries().forEach(out::writeEntry);
    return Arrays.copyOf(out.buffer.array(), out.buffer.position());
  }

  public static Snapshot read(byte[] bytes) throws SaveException {
    try {
      SnapshotFormat in = new SnapshotFormat(ByteBuffer.wrap(bytes));
      int size = in.readCount(1);
      List<Entry> entries = new ArrayList<>();
      while (entries.size() < size) {
        entries.add(in.readEntry(size));
      }
      if (entries.isEmpty() || !(entries.get(0) instanceof Fields)) {
        throw SaveException.damaged();
      }
      return new Snapshot(entries);
    } catch (BufferUnderflowException cutOff) {
      throw SaveException.damaged();
    }
  }

  private void writeEntry(Entry entry) {
    if (entry instanceof Fields object) {
      writeTag('{');
      writeText(object.type());
      reserve(Integer.BYTES).putInt(object.keys().size());
      for (int i = 0; i < object.keys().size(); i++) {
        writeText(object.keys().get(i));
        writeValue(object.values().get(i));
      }
    } else if (entry instanceof Items items) {
      writeTag('[').putInt(items.values().size());
      for (Object value : items.values()) {
        writeValue(value);
      }
    } else if (entry instanceof Numbers numbers) {
      ArrayKind kind = ArrayKind.of(numbers.array());
      int length = ArrayKind.lengthOf(numbers.array());
      writeTag(kind.tag()).putInt(length);
      kind.write(numbers.array(), reserve(Math.multiplyExact(length, kind.size())));
    }
  }

  private Entry readEntry(int entries) throws SaveException {
    byte tag = buffer.get();
    if (tag == '{') {
      Fields object = new Fields(readText(), new ArrayList<>(), new ArrayList<>());
      for (int left = readCount(1); left > 0; left--) {
        // Earlier releases put a caret before a variable that is named like a keyword.
        String key = readText();
        object.keys().add(key.startsWith("^") ? key.substring(1) : key);
        object.values().add(readValue(entries));
      }
      return object;
    } else if (tag == '[') {
      Items items = new Items(new ArrayList<>());
      for (int left = readCount(1); left > 0; left--) {
        items.values().add(readValue(entries));
      }
      return items;
    }
    ArrayKind kind = ArrayKind.tagged(tag).orElseThrow(SaveException::damaged);
    return new Numbers(kind.read(buffer, readCount(kind.size())));
  }

  private void writeValue(@Nullable Object value) {
    if (value == null) {
      writeTag('0');
    } else if (value instanceof Boolean truth) {
      writeTag(truth ? '+' : '-');
    } else if (value instanceof Integer number) {
      writeTag('I').putInt(number);
    } else if (value instanceof Long number) {
      writeTag('J').putLong(number);
    } else if (value instanceof Float number) {
      writeTag('F').putInt(Float.floatToIntBits(number));
    } else if (value instanceof Double number) {
      writeTag('D').putLong(Double.doubleToLongBits(number));
    } else if (value instanceof Ref ref) {
      writeTag('@').putInt(ref.index());
    } else if (value instanceof ModelKey key) {
      writeTag('/');
      writeText(key.path());
    } else if (value instanceof Constant constant) {
      writeTag('#');
      writeText(constant.key());
    } else {
      writeTag('"');
      writeText((String) value);
    }
  }

  private @Nullable Object readValue(int entries) throws SaveException {
    return switch (buffer.get()) {
      case '0' -> null;
      case '+' -> Boolean.TRUE;
      case '-' -> Boolean.FALSE;
      case 'I' -> Integer.valueOf(buffer.getInt());
      case 'J' -> Long.valueOf(buffer.getLong());
      case 'F' -> Float.valueOf(buffer.getFloat());
      case 'D' -> Double.valueOf(buffer.getDouble());
      case '@' -> new Ref(within(buffer.getInt(), entries - 1));
      case '/' -> new ModelKey(readText());
      case '#' -> new Constant(readText());
      case '"' -> readText();
      default -> throw SaveException.damaged();
    };
  }

  /** Writes a tag, and returns the buffer with room for any one number. */
  private ByteBuffer writeTag(char tag) {
    return reserve(1 + Long.BYTES).put((byte) tag);
  }

  /** Writes UTF-16, since a script can cut a text between the halves of a character. */
  private void writeText(String text) {
    ByteBuffer out = reserve(Integer.BYTES + text.length() * Character.BYTES).putInt(text.length());
    for (int i = 0; i < text.length(); i++) {
      out.putChar(text.charAt(i));
    }
  }

  private String readText() throws SaveException {
    char[] text = new char[readCount(Character.BYTES)];
    for (int i = 0; i < text.length; i++) {
      text[i] = buffer.getChar();
    }
    return new String(text);
  }

  /** Returns the buffer, which has grown if it had no room for so many more bytes. */
  private ByteBuffer reserve(int bytes) {
    if (buffer.remaining() < bytes) {
      int needed = Math.addExact(buffer.position(), bytes);
      buffer = ByteBuffer.allocate(Math.max(needed, 2 * buffer.capacity())).put(buffer.flip());
    }
    return buffer;
  }

  /** Reads a count, which cannot be more than what is left has room for. */
  private int readCount(int bytesEach) throws SaveException {
    return within(buffer.getInt(), buffer.remaining() / bytesEach);
  }

  private static int within(int value, int highest) throws SaveException {
    if (value < 0 || value > highest) {
      throw SaveException.damaged();
    }
    return value;
  }
}
