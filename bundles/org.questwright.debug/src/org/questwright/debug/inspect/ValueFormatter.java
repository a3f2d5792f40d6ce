package org.questwright.debug.inspect;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.TextBuffer;
import org.questwright.script.symbol.ArrayType;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;

/** Formats values for the debugger, as a script would write them. */
public final class ValueFormatter {
  private static final int LONGEST = 1_000;

  private final Map<List<Object>, String> constants = new HashMap<>();
  private final Map<@Nullable Object, String> things = new IdentityHashMap<>();

  ValueFormatter(List<Symbol> symbols, List<InspectedValue> namedThings) {
    for (Symbol symbol : symbols) {
      if (symbol instanceof Symbol.Constant constant) {
        constants.putIfAbsent(List.of(constant.type(), constant.value()), constant.name());
      }
    }
    namedThings.stream()
        .filter(thing -> !thing.name().equals("this"))
        .forEach(thing -> things.put(thing.content(), thing.name()));
  }

  public String of(InspectedValue value) {
    Object content = value.content();
    Type type = value.type();
    if (content == null) {
      return type == Primitive.VOID ? "" : "null";
    } else if (content instanceof InspectedValue.Unreadable unreadable) {
      return "<" + unreadable.reason() + ">";
    } else if (type.isWhole()) {
      return whole(
          content instanceof Boolean truth
              ? truth ? 1 : 0
              : content instanceof Character letter ? letter : ((Number) content).intValue(),
          type);
    } else if (content instanceof Float fraction) {
      return Float.isFinite(fraction)
          ? new BigDecimal(fraction.toString()).toPlainString().replaceFirst("^-?\\d+$", "$0.0")
          : fraction.toString();
    } else if (type.isText()) {
      return quoted(
          (content instanceof char[] letters ? TextBuffer.over(letters) : content).toString());
    } else if (type instanceof ArrayType array) {
      return array.element() + "[" + value.length() + "]";
    }
    return things.getOrDefault(content, ((StructType) type).name());
  }

  private String whole(int number, Type type) {
    return type == Primitive.CHAR && number > ' ' && number <= '~'
        ? "'" + (char) number + "'"
        : constants.getOrDefault(List.of(type, number), Integer.toString(number));
  }

  private static String quoted(String text) {
    String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
    return '"'
        + shown
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
        + '"';
  }
}
