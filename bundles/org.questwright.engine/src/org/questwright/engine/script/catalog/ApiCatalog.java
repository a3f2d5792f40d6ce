package org.questwright.engine.script.catalog;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.questwright.engine.script.declare.ScriptApi;
import org.questwright.engine.script.declare.ScriptAttribute;
import org.questwright.engine.script.declare.ScriptConstant;
import org.questwright.engine.script.declare.ScriptEnum;
import org.questwright.engine.script.declare.ScriptFunction;
import org.questwright.engine.script.declare.ScriptType;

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
        readMembers(type, api.value(), members);
      } else if (pointer != null) {
        readMembers(type, pointer.value(), members);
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

  private static void readMembers(Class<?> type, String owner, List<ApiMember> members) {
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
                ApiMethod.of(method),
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
                ApiMethod.of(method),
                setter(methods, "set" + stem, method)));
      }
    }
  }

  private static Optional<ApiMethod> setter(Method[] methods, String name, Method getter) {
    List<Class<?>> wanted = new ArrayList<>(List.of(getter.getParameterTypes()));
    wanted.add(getter.getReturnType());
    for (Method method : methods) {
      if (method.getName().equals(name) && List.of(method.getParameterTypes()).equals(wanted)) {
        return Optional.of(ApiMethod.of(method));
      }
    }
    return Optional.empty();
  }
}
