package org.questwright.script.environment;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptType;
import org.questwright.script.runtime.TextBuffer;
import org.questwright.script.runtime.catalog.ApiCatalog;
import org.questwright.script.runtime.catalog.ApiEnum;
import org.questwright.script.runtime.catalog.ApiMember;
import org.questwright.script.runtime.catalog.ApiMethod;

/** One section of the script API's reference: a type, the global functions, or the enums. */
public record ApiTopic(String title, String help, List<Entry> entries) {
  /**
   * A function, an attribute or a group of constants.
   *
   * @param name such as {@code Character.Walk}; empty for a group of macros
   * @param heading its declaration; empty for a group of macros
   */
  public record Entry(
      String name,
      String heading,
      String help,
      List<String> notes,
      List<ApiEnum.Constant> values) {}

  /** Returns the topics, with the parts that are wanted. */
  public static List<ApiTopic> all(ApiCatalog api, Predicate<Available> wanted) {
    List<ApiTopic> topics = new ArrayList<>();
    api.members().stream()
        .filter(member -> !member.isHidden() && wanted.test(member.available()))
        .collect(Collectors.groupingBy(ApiMember::owner, TreeMap::new, Collectors.toList()))
        .forEach(
            (owner, members) ->
                topics.add(
                    new ApiTopic(
                        owner.isEmpty() ? "Global functions and variables" : owner,
                        api.types().stream()
                            .filter(type -> nameOf(type).equals(owner))
                            .findFirst()
                            .map(ApiTopic::helpOf)
                            .orElse(""),
                        members.stream().map(ApiTopic::entry).toList())));
    topics.add(
        new ApiTopic(
            "Enums and constants",
            "",
            api.enums().stream()
                .filter(group -> wanted.test(group.available()))
                .sorted(Comparator.comparing(ApiEnum::name).thenComparing(ApiEnum::help))
                .map(group -> entry(group, wanted))
                .toList()));
    return topics;
  }

  private static String helpOf(Class<?> type) {
    StringBuilder help =
        new StringBuilder(requireNonNull(type.getAnnotation(ScriptType.class)).help());
    for (Class<?> base = type.getSuperclass(); base != null; base = base.getSuperclass()) {
      help.append(
          nameOf(base).isEmpty() ? "" : " It also has the members of " + nameOf(base) + ".");
    }
    return help.toString();
  }

  private static Entry entry(ApiMember member) {
    List<String> notes = notes(member.available());
    if (member.kind() == ApiMember.Kind.BLOCKING_FUNCTION) {
      notes.add(0, "waits");
    }
    if (!member.isBuilt()) {
      notes.add("not built: using it stops the script");
    }
    return new Entry(member.fullName(), signature(member), member.help(), notes, List.of());
  }

  private static Entry entry(ApiEnum group, Predicate<Available> wanted) {
    return new Entry(
        group.name(),
        group.name().isEmpty() ? "" : "enum " + group.name(),
        group.help(),
        notes(group.available()),
        group.constants().stream()
            .filter(it -> wanted.test(it.available()))
            .sorted(
                Comparator.comparingInt(ApiEnum.Constant::value)
                    .thenComparing(ApiEnum.Constant::name))
            .toList());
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
}
