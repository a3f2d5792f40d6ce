package org.questwright.engine.snapshot;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.snapshot.Snapshot.Constant;
import org.questwright.engine.snapshot.Snapshot.Entry;
import org.questwright.engine.snapshot.Snapshot.Fields;
import org.questwright.engine.snapshot.Snapshot.Items;
import org.questwright.engine.snapshot.Snapshot.ModelKey;
import org.questwright.engine.snapshot.Snapshot.Numbers;
import org.questwright.engine.snapshot.Snapshot.Ref;

/** Turns a snapshot into bytes and back. The layout is in docs/saved-games.md. */
public final class SnapshotFormat {
  private SnapshotFormat() {}

  public static byte[] write(Snapshot snapshot) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(snapshot.entries().size());
      for (Entry entry : snapshot.entries()) {
        writeEntry(entry, out);
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  public static Snapshot read(byte[] bytes) throws SaveException {
    try {
      ByteBuffer in = ByteBuffer.wrap(bytes);
      int size = count(in, 1);
      List<Entry> entries = new ArrayList<>();
      while (entries.size() < size) {
        entries.add(readEntry(in, size));
      }
      if (entries.isEmpty() || !(entries.get(0) instanceof Fields)) {
        throw SaveException.damaged();
      }
      return new Snapshot(entries);
    } catch (BufferUnderflowException cutOff) {
      throw SaveException.damaged();
    }
  }

  private static void writeEntry(Entry entry, DataOutputStream out) throws IOException {
    if (entry instanceof Fields object) {
      out.write('{');
      writeText(object.type(), out);
      out.writeInt(object.values().size());
      for (Map.Entry<String, @Nullable Object> field : object.values().entrySet()) {
        writeText(field.getKey(), out);
        writeValue(field.getValue(), out);
      }
    } else if (entry instanceof Items items) {
      out.write('[');
      out.writeInt(items.values().size());
      for (Object value : items.values()) {
        writeValue(value, out);
      }
    } else if (entry instanceof Numbers numbers) {
      NumberKind kind = NumberKind.of(numbers.array());
      byte[] bytes = kind.toBytes(numbers.array());
      out.write(kind.tag());
      out.writeInt(bytes.length / kind.size());
      out.write(bytes);
    }
  }

  private static Entry readEntry(ByteBuffer in, int entries) throws SaveException {
    byte tag = in.get();
    if (tag == '{') {
      Fields object = new Fields(readText(in), new LinkedHashMap<>());
      for (int left = count(in, 1); left > 0; left--) {
        // Earlier releases put a caret before a variable that is named like a keyword.
        String name = readText(in);
        object
            .values()
            .put(name.startsWith("^") ? name.substring(1) : name, readValue(in, entries));
      }
      return object;
    } else if (tag == '[') {
      Items items = new Items(new ArrayList<>());
      for (int left = count(in, 1); left > 0; left--) {
        items.values().add(readValue(in, entries));
      }
      return items;
    }
    NumberKind kind = NumberKind.tagged(tag).orElseThrow(SaveException::damaged);
    return new Numbers(kind.read(in, count(in, kind.size())));
  }

  private static void writeValue(@Nullable Object value, DataOutputStream out) throws IOException {
    if (value == null) {
      out.write('0');
    } else if (value instanceof Boolean truth) {
      out.write(truth ? '+' : '-');
    } else if (value instanceof Integer number) {
      out.write('I');
      out.writeInt(number);
    } else if (value instanceof Long number) {
      out.write('J');
      out.writeLong(number);
    } else if (value instanceof Float number) {
      out.write('F');
      out.writeFloat(number);
    } else if (value instanceof Double number) {
      out.write('D');
      out.writeDouble(number);
    } else if (value instanceof Ref ref) {
      out.write('@');
      out.writeInt(ref.index());
    } else if (value instanceof ModelKey key) {
      out.write('/');
      writeText(key.path(), out);
    } else if (value instanceof Constant constant) {
      out.write('#');
      writeText(constant.name(), out);
    } else {
      out.write('"');
      writeText((String) value, out);
    }
  }

  private static @Nullable Object readValue(ByteBuffer in, int entries) throws SaveException {
    return switch (in.get()) {
      case '0' -> null;
      case '+' -> Boolean.TRUE;
      case '-' -> Boolean.FALSE;
      case 'I' -> Integer.valueOf(in.getInt());
      case 'J' -> Long.valueOf(in.getLong());
      case 'F' -> Float.valueOf(in.getFloat());
      case 'D' -> Double.valueOf(in.getDouble());
      case '@' -> new Ref(within(in.getInt(), entries - 1));
      case '/' -> new ModelKey(readText(in));
      case '#' -> new Constant(readText(in));
      case '"' -> readText(in);
      default -> throw SaveException.damaged();
    };
  }

  /** UTF-16, since a script can cut a text between the halves of a character. */
  private static void writeText(String text, DataOutputStream out) throws IOException {
    out.writeInt(text.length());
    out.write(NumberKind.CHAR.toBytes(text.toCharArray()));
  }

  private static String readText(ByteBuffer in) throws SaveException {
    return new String((char[]) NumberKind.CHAR.read(in, count(in, Character.BYTES)));
  }

  /** Reads a count, which cannot be more than what is left has room for. */
  private static int count(ByteBuffer in, int bytesEach) throws SaveException {
    return within(in.getInt(), in.remaining() / bytesEach);
  }

  private static int within(int value, int highest) throws SaveException {
    if (value < 0 || value > highest) {
      throw SaveException.damaged();
    }
    return value;
  }
}
