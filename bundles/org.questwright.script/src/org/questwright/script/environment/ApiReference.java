package org.questwright.script.environment;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.questwright.engine.script.catalog.ApiCatalog;
import org.questwright.engine.script.catalog.ApiEnum;
import org.questwright.engine.script.catalog.ApiMember;
import org.questwright.engine.script.catalog.ApiMethod;
import org.questwright.engine.script.declare.As;
import org.questwright.engine.script.declare.Available;
import org.questwright.engine.script.declare.Default;
import org.questwright.engine.script.declare.ScriptType;
import org.questwright.engine.script.runtime.TextBuffer;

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

  private final StringBuilder out = new StringBuilder(INTRODUCTION);

  private ApiReference() {}

  /** Returns the reference of the parts that are wanted. */
  public static String of(ApiCatalog api, Predicate<Available> wanted) {
    ApiReference reference = new ApiReference();
    Map<String, List<ApiMember>> owners =
        api.members().stream()
            .filter(member -> !member.isHidden() && wanted.test(member.available()))
            .collect(Collectors.groupingBy(ApiMember::owner, TreeMap::new, Collectors.toList()));
    owners.forEach(
        (owner, members) -> {
          reference
              .out
              .append("\n## ")
              .append(owner.isEmpty() ? "Global functions and variables" : owner)
              .append("\n\n");
          api.types().stream()
              .filter(type -> nameOf(type).equals(owner))
              .forEach(reference::describe);
          members.forEach(reference::describe);
        });
    reference.out.append("\n## Enums and constants\n\n");
    api.enums().stream()
        .filter(group -> wanted.test(group.available()))
        .sorted(Comparator.comparing(ApiEnum::name).thenComparing(ApiEnum::help))
        .forEach(group -> reference.describe(group, wanted));
    return reference.out.toString();
  }

  private void describe(Class<?> type) {
    out.append(plain(requireNonNull(type.getAnnotation(ScriptType.class)).help()));
    for (Class<?> base = type.getSuperclass(); base != null; base = base.getSuperclass()) {
      out.append(nameOf(base).isEmpty() ? "" : " It also has the members of " + nameOf(base) + ".");
    }
    out.append("\n\n");
  }

  private void describe(ApiMember member) {
    List<String> notes = notes(member.available());
    if (member.kind() == ApiMember.Kind.BLOCKING_FUNCTION) {
      notes.add(0, "waits");
    }
    if (!member.isBuilt()) {
      notes.add("not built: using it stops the script");
    }
    item("`" + signature(member) + "`", member.help(), notes);
  }

  private void describe(ApiEnum group, Predicate<Available> wanted) {
    String values =
        group.constants().stream()
            .filter(it -> wanted.test(it.available()))
            .sorted(
                Comparator.comparingInt(ApiEnum.Constant::value)
                    .thenComparing(ApiEnum.Constant::name))
            .map(it -> "`" + it.name() + "` " + it.value())
            .collect(Collectors.joining(", "));
    item(
        group.name().isEmpty() ? "Macros" : "`enum " + group.name() + "`",
        group.help(),
        notes(group.available()));
    out.append("  ").append(values).append('\n');
  }

  private void item(String heading, String help, List<String> notes) {
    out.append("- ").append(heading).append(": ").append(plain(help));
    out.append(notes.isEmpty() ? "" : " *(" + String.join("; ", notes) + ")*").append('\n');
  }

  private static List<String> notes(Available available) {
    List<String> notes = new ArrayList<>();
    if (!available.since().equals("0")) {
      notes.add("from AGS " + available.since());
    }
    if (!available.until().isEmpty()) {
      notes.add("before AGS " + available.until());
    }
    if (available.legacy() != Available.Legacy.NO) {
      notes.add("outdated: " + ScriptSettings.settingThatHides(available.legacy()));
    }
    return notes;
  }

  private static String signature(ApiMember member) {
    ApiMethod api = member.method();
    String start =
        (!member.owner().isEmpty() && api.receiver() == ApiMethod.Receiver.NONE ? "static " : "")
            + typeOf(api.method().getReturnType(), api.method())
            + " "
            + member.name();
    if (member.kind() == ApiMember.Kind.ATTRIBUTE) {
      return (member.setter().isEmpty() ? "readonly " : "")
          + start
          + (api.parameters().isEmpty() ? "" : "[]");
    }
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (Parameter parameter : api.parameters()) {
      Default fallback = parameter.getAnnotation(Default.class);
      parameters.add(
          typeOf(parameter.getType(), parameter)
              + " "
              + parameter.getName()
              + (fallback == null ? "" : " = " + fallback.value()));
    }
    return start + (api.isVariadic() ? parameters.add("...") : parameters);
  }

  private static String typeOf(Class<?> type, AnnotatedElement place) {
    As as = place.getAnnotation(As.class);
    Class<?> element = type.getComponentType();
    if (element != null) {
      return typeOf(element, place) + "[]";
    } else if (as != null) {
      return as.value();
    } else if (!nameOf(type).isEmpty()) {
      return nameOf(type) + "*";
    }
    return type == boolean.class
        ? "bool"
        : type == TextBuffer.class ? "string" : type.getSimpleName();
  }

  private static String nameOf(Class<?> type) {
    ScriptType declared = type.getAnnotation(ScriptType.class);
    return declared == null ? "" : declared.value();
  }

  private static String plain(String text) {
    return text.replaceAll("[\\\\`*<\\[]", "\\\\$0");
  }
}
