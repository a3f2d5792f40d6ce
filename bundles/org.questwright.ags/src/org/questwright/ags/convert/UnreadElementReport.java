package org.questwright.ags.convert;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.questwright.ags.source.AgfElement;

/**
 * Reports what no step of the import has read, so that nothing is lost in silence, whichever
 * version of AGS added it.
 */
final class UnreadElementReport {
  private final Properties harmless = load("harmless.properties");
  private final Properties advice = load("advice.properties");
  private final Map<String, List<AgfElement>> unread = new LinkedHashMap<>();

  private UnreadElementReport() {}

  private static Properties load(String file) {
    try (InputStream in = requireNonNull(UnreadElementReport.class.getResourceAsStream(file))) {
      Properties table = new Properties();
      table.load(in);
      return table;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void report(ImportContext context) {
    UnreadElementReport leftOut = new UnreadElementReport();
    leftOut.collect(context.document().game());
    leftOut.unread.forEach(
        (name, elements) -> {
          AgfElement first = elements.get(0);
          String more =
              elements.size() > 1 ? ", with " + (elements.size() - 1) + " more like it," : "";
          context.warn(
              first.location(),
              "%s = %s%s was not carried over; %s"
                  .formatted(
                      name,
                      shorten(first.text()),
                      more,
                      leftOut.advice.getProperty(first.tag(), leftOut.advice.getProperty("*"))));
        });
  }

  private void collect(AgfElement parent) {
    for (AgfElement child : parent.children()) {
      String name = parent.tag() + "." + child.tag();
      String values = harmless.getProperty(name, harmless.getProperty(child.tag()));
      if ("*".equals(values)) {
        continue;
      }
      if (!child.children().isEmpty()) {
        collect(child);
      } else if (!child.wasRead()
          && !child.text().isBlank()
          && (values == null || !List.of(values.split(", ")).contains(child.text().strip()))) {
        unread.computeIfAbsent(name, key -> new ArrayList<>()).add(child);
      }
    }
  }

  private static String shorten(String value) {
    String line = value.strip().replaceAll("\\s+", " ");
    return line.length() > 40 ? line.substring(0, 40) + "..." : line;
  }
}
