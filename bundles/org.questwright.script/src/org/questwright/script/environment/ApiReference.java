package org.questwright.script.environment;

import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.questwright.script.runtime.catalog.ApiCatalog;
import org.questwright.script.runtime.catalog.Availability;

/** Writes the reference of the script API, as Markdown, from its annotations. */
public final class ApiReference {
  private static final String INTRODUCTION =
      """
      # Script API

      Generated from the engine's declarations by `./questwright api --reference`. The language itself is
      in [the script language](script-language.md).

      A function that *waits* runs the game until it is done. A game sees what its `agsVersion` has, and
      an outdated part only while the setting named with it is off.
      """;

  private ApiReference() {}

  /** Returns the reference of the parts that are wanted. */
  public static String of(ApiCatalog api, Predicate<Availability> wanted) {
    StringBuilder out = new StringBuilder(INTRODUCTION);
    for (ApiTopic topic : ApiTopic.all(api, wanted)) {
      out.append("\n## ").append(topic.title()).append("\n\n");
      out.append(topic.help().isEmpty() ? "" : plain(topic.help()) + "\n\n");
      topic.entries().forEach(entry -> out.append(item(entry)));
    }
    return out.toString();
  }

  private static String item(ApiTopic.Entry entry) {
    String values =
        entry.values().stream()
            .map(it -> "`" + it.name() + "` " + it.value())
            .collect(Collectors.joining(", "));
    return "- "
        + (entry.heading().isEmpty() ? "Macros" : "`" + entry.heading() + "`")
        + ": "
        + plain(entry.help())
        + (entry.notes().isEmpty() ? "" : " *(" + String.join("; ", entry.notes()) + ")*")
        + "\n"
        + (values.isEmpty() ? "" : "  " + values + "\n");
  }

  private static String plain(String text) {
    return text.replaceAll("[\\\\`*<\\[]", "\\\\$0");
  }
}
