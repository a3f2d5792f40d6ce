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
import org.questwright.ags.source.Element;

/**
 * Reports what no step of the import has read, so that nothing is lost in silence, whichever
 * version of AGS added it.
 */
final class LeftOut {
  private static final String HARMLESS = "harmless.properties";

  private final Properties harmless = new Properties();
  private final Map<String, List<Element>> unread = new LinkedHashMap<>();

  private LeftOut() {
    try (InputStream in = requireNonNull(LeftOut.class.getResourceAsStream(HARMLESS))) {
      harmless.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void report(Conversion conversion) {
    for (Element plugin : conversion.section("Plugins").children()) {
      conversion.warn(
          plugin.location(),
          "the native plug-in %s cannot run here; scripts that call it must do without"
              .formatted(plugin.text("FileName")));
    }
    LeftOut leftOut = new LeftOut();
    leftOut.collect(conversion.document().game());
    leftOut.unread.forEach(
        (name, elements) -> {
          Element first = elements.get(0);
          String more =
              elements.size() > 1 ? ", with " + (elements.size() - 1) + " more like it," : "";
          conversion.leftOut(first.location(), name + " = " + shorten(first.text()) + more);
        });
  }

  private void collect(Element parent) {
    for (Element child : parent.children()) {
      String name = parent.tag() + "." + child.tag();
      String values = harmless.getProperty(name, harmless.getProperty(child.tag()));
      if ("*".equals(values)) {
        continue;
      }
      if (!child.children().isEmpty()) {
        collect(child);
      } else if (!child.wasRead()
          && !child.text().isBlank()
          && (values == null || !List.of(values.split(", ")).contains(child.text()))) {
        unread.computeIfAbsent(name, key -> new ArrayList<>()).add(child);
      }
    }
  }

  private static String shorten(String value) {
    String line = value.strip().replaceAll("\\s+", " ");
    return line.length() > 40 ? line.substring(0, 40) + "..." : line;
  }
}
