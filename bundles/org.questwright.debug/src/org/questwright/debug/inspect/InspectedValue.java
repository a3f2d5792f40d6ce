package org.questwright.debug.inspect;

import java.lang.reflect.Array;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Type;

/**
 * A variable, member or result that the debugger shows in one row.
 *
 * @param path the expression that stands for it
 * @param content a boxed number, a text, an array, a struct or an engine object; or an {@link
 *     Unreadable}
 */
public record InspectedValue(String name, String path, Type type, @Nullable Object content) {
  /** Stands for the content of an attribute that cannot be read now. */
  public record Unreadable(String reason) {}

  /** Returns how many elements it has, if it is an array. */
  public int length() {
    Object array = content;
    return array != null && array.getClass().isArray() ? Array.getLength(array) : 0;
  }

  public boolean hasParts() {
    return length() > 0
        || type instanceof StructType
            && !type.isString()
            && content != null
            && !(content instanceof Unreadable);
  }
}
