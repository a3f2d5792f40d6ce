package org.questwright.script.environment;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptType;
import org.questwright.script.runtime.TextBuffer;
import org.questwright.script.runtime.catalog.ApiCatalog;
import org.questwright.script.runtime.catalog.ApiEnum;
import org.questwright.script.runtime.catalog.ApiMember;
import org.questwright.script.runtime.catalog.ApiMethod;
import org.questwright.script.symbol.ArrayType;
import org.questwright.script.symbol.EnumType;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.SymbolFlag;
import org.questwright.script.symbol.Type;

/**
 * Declares the part of the script API that a game sees as symbols, which act as the game's built-in
 * header.
 */
final class ApiNames {
  private static final Set<SymbolFlag> POINTER = Set.of(SymbolFlag.MANAGED, SymbolFlag.BUILTIN);

  /** The names that AGS declares from some version on, even if the game asks for an older API. */
  private static final Pattern AT_EVERY_LEVEL =
      Pattern.compile(
          "OPT_\\w+|eOS\\w+|eSaveCmp_\\w+|SaveComponentSelection|HorizontalAlignment|eMouseNone"
              + "|eSkipScriptOnly|PALETTE_SIZE|MAX_LEGACY_\\w+|GetFontHeight|GetFontLineSpacing"
              + "|Region::TintLuminance|Overlay::CreateGraphical|ListBox::(SortItems|TextOutlineColor)");

  private final ScriptSettings settings;
  private final PredefinedNames names;
  private final Map<Class<?>, StructType> pointers = new HashMap<>();
  private final Map<String, StructType> owners = new HashMap<>();
  private final Map<String, Integer> constants = new HashMap<>();

  ApiNames(ScriptSettings settings, PredefinedNames names) {
    this.settings = settings;
    this.names = names;
    StructType string = (StructType) names.type("String").orElseThrow();
    pointers.put(String.class, string);
    owners.put(string.name(), string);
    constants.putAll(Map.of("false", 0, "true", 1, "null", 0));
  }

  void declare(ApiCatalog api) {
    api.enums().stream().filter(group -> !isReplaced(group, api)).forEach(this::declare);
    api.types().forEach(this::pointerTo);
    // Members of one name are sorted by age, and the newest that the game sees replaces the others.
    Map<String, ApiMember> seen = new LinkedHashMap<>();
    for (ApiMember member : api.members()) {
      String key = member.owner().isEmpty() ? member.name() : member.owner() + "::" + member.name();
      if (isSeen(key, member.available())) {
        seen.put(
            member.owner().isEmpty() && member.method().receiver() == ApiMethod.Receiver.ARGUMENT
                ? member.method().method().getParameterTypes()[0].getName() + "::" + key
                : key,
            member);
      }
    }
    seen.values().forEach(this::declare);
  }

  private void declare(ApiEnum group) {
    Type type = new EnumType(group.name());
    if (!group.name().isEmpty() && isSeen(group.name(), group.available())) {
      names.addType(group.name(), type, group.help());
    }
    for (ApiEnum.Constant constant : group.constants()) {
      String name = constant.name();
      constants.putIfAbsent(name, constant.value());
      if (!isSeen(name, group.available()) || !isSeen(name, constant.available())) {
        continue;
      }
      if (group.name().isEmpty()) {
        names.macro(name, constant.value());
      } else {
        names.addConstant(name, type, constant.value());
      }
    }
  }

  private void declare(ApiMember member) {
    Optional<StructType> owner = ownerOf(member);
    Symbol.Function function = function(member, member.method(), owner);
    Symbol symbol =
        member.kind() != ApiMember.Kind.ATTRIBUTE
            ? function
            : new Symbol.Attribute(
                member.name(),
                function,
                member.setter().map(setter -> function(member, setter, owner)),
                function.flags(),
                function.site());
    owner.ifPresentOrElse(struct -> struct.add(symbol), () -> names.add(symbol));
  }

  /** A type that has only static members needs no class of objects. */
  private Optional<StructType> ownerOf(ApiMember member) {
    String name = member.owner();
    if (name.isEmpty()) {
      return member.method().receiver() == ApiMethod.Receiver.ARGUMENT
          ? Optional.of(pointerTo(member.method().method().getParameterTypes()[0]))
          : Optional.empty();
    }
    if (!owners.containsKey(name)) {
      StructType struct = new StructType(name, POINTER, Optional.of(Object.class));
      struct.complete();
      owners.put(name, struct);
      names.addType(name, struct, "");
    }
    return Optional.of(owners.get(name));
  }

  private StructType pointerTo(Class<?> type) {
    StructType known = pointers.get(type);
    if (known != null) {
      return known;
    }
    ScriptType declared = type.getAnnotation(ScriptType.class);
    if (declared == null) {
      throw new IllegalArgumentException(
          "the script API uses " + type + ", which is no ScriptType");
    }
    StructType struct = new StructType(declared.value(), POINTER, Optional.of(type));
    for (Class<?> parent = type.getSuperclass(); parent != null; parent = parent.getSuperclass()) {
      if (parent.isAnnotationPresent(ScriptType.class) && struct.base().isEmpty()) {
        struct.extend(pointerTo(parent));
      }
    }
    struct.complete();
    pointers.put(type, struct);
    owners.put(struct.name(), struct);
    if (isSeen(struct.name(), declared.available())) {
      names.addType(struct.name(), struct, declared.help());
    }
    return struct;
  }

  private Symbol.Function function(ApiMember member, ApiMethod api, Optional<StructType> owner) {
    Set<SymbolFlag> flags = EnumSet.noneOf(SymbolFlag.class);
    if (owner.isPresent() && api.receiver() == ApiMethod.Receiver.NONE) {
      flags.add(SymbolFlag.STATIC);
    }
    if (api.isVariadic()) {
      flags.add(SymbolFlag.VARIADIC);
    }
    if (member.kind() == ApiMember.Kind.BLOCKING_FUNCTION) {
      flags.add(SymbolFlag.BLOCKING);
    }
    Method method = api.method();
    List<Symbol.Parameter> parameters = new ArrayList<>();
    for (Parameter parameter : api.parameters()) {
      boolean readsText =
          parameter.getType() == String.class
              && member.kind() != ApiMember.Kind.ATTRIBUTE
              && !ApiMethod.acceptsNull(parameter);
      Type type = readsText ? Primitive.TEXT : typeOf(parameter.getType(), parameter);
      parameters.add(new Symbol.Parameter(parameter.getName(), type, fallbackOf(parameter)));
    }
    return new Symbol.Function(
        member.name(),
        owner,
        typeOf(method.getReturnType(), method),
        parameters,
        flags,
        Optional.of(api),
        Symbol.Site.builtIn(member.help()));
  }

  private Type typeOf(Class<?> type, AnnotatedElement place) {
    if (type == int.class || type == boolean.class) {
      As as = place.getAnnotation(As.class);
      String name = as != null ? as.value() : type == int.class ? "int" : "bool";
      return names.type(name).orElse(Primitive.INT);
    } else if (type == char.class) {
      return Primitive.CHAR;
    } else if (type == short.class) {
      return Primitive.SHORT;
    } else if (type == float.class) {
      return Primitive.FLOAT;
    } else if (type == void.class) {
      return Primitive.VOID;
    } else if (type == TextBuffer.class) {
      return Primitive.BUFFER;
    }
    Class<?> element = type.getComponentType();
    return element != null ? ArrayType.dynamic(typeOf(element, place)) : pointerTo(type);
  }

  private OptionalInt fallbackOf(Parameter parameter) {
    Default declared = parameter.getAnnotation(Default.class);
    if (declared == null) {
      return OptionalInt.empty();
    }
    String text = declared.value();
    if (parameter.getType() == float.class) {
      return OptionalInt.of(Float.floatToIntBits(Float.parseFloat(text)));
    }
    return OptionalInt.of(constants.containsKey(text) ? constants.get(text) : Integer.decode(text));
  }

  private boolean isSeen(String key, Available available) {
    Optional<String> reason =
        (AT_EVERY_LEVEL.matcher(key).matches() ? settings.atOwnLevel() : settings)
            .reasonToHide(available);
    reason.ifPresent(it -> names.hidden().put(key, it));
    return reason.isEmpty();
  }

  /** An enum that a later version made anew is gone, whatever the compatibility level. */
  private boolean isReplaced(ApiEnum group, ApiCatalog api) {
    return !group.name().isEmpty()
        && api.enums().stream()
            .anyMatch(
                other ->
                    other.name().equals(group.name())
                        && other.available().since().equals(group.available().until())
                        && settings.reasonToHide(other.available()).isEmpty());
  }
}
