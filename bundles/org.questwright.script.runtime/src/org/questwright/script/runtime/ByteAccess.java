package org.questwright.script.runtime;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One read or write of a variable by its offset in bytes, for a script that imports the variable
 * with another layout than its definition has. Compiled code passes the definition's values through
 * it, each with its own offset, and stores what comes back. Bytes that no value covers read as 0.
 */
public final class ByteAccess {
  private final int offset;
  private final int width;
  private final boolean writes;
  private final List<Object> parts = new ArrayList<>();
  private int bits;
  private @Nullable Object pointer;

  private ByteAccess(int offset, int width, boolean writes) {
    this.offset = offset;
    this.width = width;
    this.writes = writes;
  }

  public static ByteAccess read(int offset, int width) {
    return new ByteAccess(offset, width, false);
  }

  public static ByteAccess writeNumber(int offset, int width, int bits) {
    ByteAccess access = new ByteAccess(offset, width, true);
    access.bits = bits;
    return access;
  }

  public static ByteAccess writePointer(int offset, int width, @Nullable Object pointer) {
    ByteAccess access = writeNumber(offset, width, Casts.bits(pointer));
    access.pointer = pointer;
    return access;
  }

  /** Returns the index of the first element of an array that the access may touch. */
  public int firstElement(int start, int elementSize) {
    return Math.max(0, (offset - start) / elementSize);
  }

  /** Tells whether a value that begins at an offset lies wholly after the access. */
  public boolean endsBefore(int start) {
    return start >= offset + width;
  }

  /** Takes a number of the definition, and returns it as it is after the access. */
  public int visitNumber(int value, int start, int size) {
    int result = value;
    for (int at = Math.max(start, offset); at < Math.min(start + size, offset + width); at++) {
      if (writes) {
        result = copyByte(bits, at - offset, result, at - start);
      } else {
        bits = copyByte(value, at - start, bits, at - offset);
      }
    }
    return result;
  }

  /** Takes a pointer of the definition, and returns it as it is after the access. */
  public @Nullable Object visitPointer(@Nullable Object value, int start, int size) {
    if (start != offset) {
      return value;
    }
    if (!writes) {
      pointer = value;
      visitNumber(Casts.bits(value), start, size);
    }
    return pointer;
  }

  /** Takes a struct, array or old-style text that is a part of the definition. */
  public void visitPart(Object part, int start) {
    if (start == offset) {
      parts.add(part);
    }
  }

  /** Returns the number that was read. */
  public int number() {
    return bits;
  }

  /** Returns the pointer that was read, which is null where the definition has a number. */
  public @Nullable Object pointer() {
    return pointer;
  }

  /** Returns the part of a class that begins at the offset, or else the innermost one there. */
  public Object part(Class<?> wanted) {
    for (Object part : parts) {
      if (wanted.isInstance(part)) {
        return part;
      }
    }
    if (parts.isEmpty()) {
      throw new ScriptError("the imported variable has no struct, array or text in this place");
    }
    return parts.get(parts.size() - 1);
  }

  private static int copyByte(int source, int from, int target, int to) {
    int octet = source >> from * Byte.SIZE & 0xFF;
    return target & ~(0xFF << to * Byte.SIZE) | octet << to * Byte.SIZE;
  }
}
