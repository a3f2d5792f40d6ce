package org.questwright.script.runtime.catalog;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.ScriptType;

/**
 * Everything that scripts can use, in any AGS version.
 *
 * @param types the classes with a {@link ScriptType} annotation
 * @param members sorted by full name
 */
public record ApiCatalog(List<Class<?>> types, List<ApiEnum> enums, List<ApiMember> members) {
  /**
   * Reads the annotations of some classes.
   *
   * @throws IllegalArgumentException if a declaration breaks the annotations' rules
   */
  public static ApiCatalog of(Collection<? extends Class<?>> classes) {
    return of(classes, "");
  }

  /**
   * Adds the classes of a plug-in. Its names come first, so that no later name of the engine's
   * takes one from it.
   */
  public ApiCatalog with(String plugin, List<Class<?>> classes) {
    ApiCatalog more = of(classes, plugin);
    Set<String> taken = more.members.stream().map(ApiMember::fullName).collect(Collectors.toSet());
    return new ApiCatalog(
        Stream.concat(more.types.stream(), types.stream()).toList(),
        Stream.concat(more.enums.stream(), enums.stream()).toList(),
        Stream.concat(
                more.members.stream(),
                members.stream().filter(member -> !taken.contains(member.fullName())))
            .sorted(Comparator.comparing(ApiMember::fullName))
            .toList());
  }

  private static ApiCatalog of(Collection<? extends Class<?>> classes, String plugin) {
    List<Class<?>> types = new ArrayList<>();
    List<ApiEnum> enums = new ArrayList<>();
    List<ApiMember> members = new ArrayList<>();
    for (Class<?> type : new LinkedHashSet<>(classes)) {
      ScriptEnum group = type.getAnnotation(ScriptEnum.class);
      ScriptApi api = type.getAnnotation(ScriptApi.class);
      ScriptType pointer = type.getAnnotation(ScriptType.class);
      if (group != null) {
        enums.add(new ApiEnum(group.value(), group.help(), group.available(), constants(type)));
      }
      if (pointer != null) {
        types.add(type);
      }
      if (api != null) {
        readMembers(type, api.value(), plugin, members);
      } else if (pointer != null) {
        readMembers(type, pointer.value(), plugin, members);
      }
    }
    members.sort(
        Comparator.comparing(ApiMember::fullName).thenComparing(each -> each.available().since()));
    return new ApiCatalog(List.copyOf(types), List.copyOf(enums), List.copyOf(members));
  }

  private static List<ApiEnum.Constant> constants(Class<?> type) {
    List<ApiEnum.Constant> constants = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      ScriptConstant constant = field.getAnnotation(ScriptConstant.class);
      if (constant != null) {
        try {
          String name = constant.value().isEmpty() ? field.getName() : constant.value();
          constants.add(new ApiEnum.Constant(name, field.getInt(null), constant.available()));
        } catch (IllegalAccessException e) {
          throw new IllegalArgumentException(field + " and its class must be public", e);
        }
      }
    }
    return constants;
  }

  private static void readMembers(
      Class<?> type, String owner, String plugin, List<ApiMember> members) {
    Method[] methods = type.getDeclaredMethods();
    for (Method method : methods) {
      ScriptFunction function = method.getAnnotation(ScriptFunction.class);
      ScriptAttribute attribute = method.getAnnotation(ScriptAttribute.class);
      String name = method.getName();
      if (method.isBridge()) {
        continue;
      }
      if (function != null) {
        String capitalised = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        members.add(
            new ApiMember(
                function.blocks() ? ApiMember.Kind.BLOCKING_FUNCTION : ApiMember.Kind.FUNCTION,
                owner,
                function.name().isEmpty() ? capitalised : function.name(),
                function.help(),
                function.available(),
                ApiMethod.of(method, plugin),
                Optional.empty()));
      }
      if (attribute != null) {
        String stem = name.replaceFirst("^(get|is)", "");
        members.add(
            new ApiMember(
                ApiMember.Kind.ATTRIBUTE,
                owner,
                attribute.name().isEmpty() ? stem : attribute.name(),
                attribute.help(),
                attribute.available(),
                ApiMethod.of(method, plugin),
                setter(methods, "set" + stem, method).map(found -> ApiMethod.of(found, plugin))));
      }
    }
  }

  private static Optional<Method> setter(Method[] methods, String name, Method getter) {
    List<Class<?>> wanted = new ArrayList<>(List.of(getter.getParameterTypes()));
    wanted.add(getter.getReturnType());
    for (Method method : methods) {
      if (method.getName().equals(name) && List.of(method.getParameterTypes()).equals(wanted)) {
        return Optional.of(method);
      }
    }
    return Optional.empty();
  }
}
