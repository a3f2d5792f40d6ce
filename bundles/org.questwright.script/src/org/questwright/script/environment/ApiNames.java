package org.questwright.script.environment;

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
import org.questwright.script.runtime.catalog.ApiCatalog;
import org.questwright.script.runtime.catalog.ApiEnum;
import org.questwright.script.runtime.catalog.ApiMember;
import org.questwright.script.runtime.catalog.ApiMethod;
import org.questwright.script.runtime.catalog.ApiParameter;
import org.questwright.script.runtime.catalog.ApiType;
import org.questwright.script.runtime.catalog.ApiValueType;
import org.questwright.script.runtime.catalog.Availability;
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

  private final ApiCatalog api;
  private final ScriptSettings settings;
  private final PredefinedNames names;
  private final Map<String, StructType> pointers = new HashMap<>();
  private final Map<String, StructType> owners = new HashMap<>();
  private final Map<String, Integer> constants = new HashMap<>();

  ApiNames(ApiCatalog api, ScriptSettings settings, PredefinedNames names) {
    this.api = api;
    this.settings = settings;
    this.names = names;
    StructType string = (StructType) names.type("String").orElseThrow();
    pointers.put(ApiValueType.STRING, string);
    owners.put(string.name(), string);
    constants.putAll(Map.of("false", 0, "true", 1, "null", 0));
  }

  void declare() {
    api.enums().stream().filter(group -> !isReplaced(group)).forEach(this::declare);
    api.types().forEach(type -> pointerTo(type.javaClass()));
    // Members of one name are sorted by age, and the newest that the game sees replaces the others.
    Map<String, ApiMember> seen = new LinkedHashMap<>();
    for (ApiMember member : api.members()) {
      String key = member.owner().isEmpty() ? member.name() : member.owner() + "::" + member.name();
      if (isSeen(key, member.available())) {
        seen.put(
            member.owner().isEmpty() && member.method().receiver() == ApiMethod.Receiver.ARGUMENT
                ? member.method().receiverClass() + "::" + key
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
          ? Optional.of(pointerTo(member.method().receiverClass()))
          : Optional.empty();
    }
    if (!owners.containsKey(name)) {
      StructType struct = new StructType(name, POINTER, Optional.of("java/lang/Object"));
      struct.complete();
      owners.put(name, struct);
      names.addType(name, struct, "");
    }
    return Optional.of(owners.get(name));
  }

  private StructType pointerTo(String javaClass) {
    StructType known = pointers.get(javaClass);
    if (known != null) {
      return known;
    }
    ApiType declared = api.typeOf(javaClass).orElseThrow();
    StructType struct = new StructType(declared.name(), POINTER, Optional.of(javaClass));
    declared.base().ifPresent(base -> struct.extend(pointerTo(base)));
    if (declared.creatable()) {
      struct.allowCreation();
    }
    struct.complete();
    pointers.put(javaClass, struct);
    owners.put(struct.name(), struct);
    if (isSeen(struct.name(), declared.available())) {
      names.addType(struct.name(), struct, declared.help());
    }
    return struct;
  }

  private Symbol.Function function(ApiMember member, ApiMethod method, Optional<StructType> owner) {
    Set<SymbolFlag> flags = EnumSet.noneOf(SymbolFlag.class);
    if (owner.isPresent() && method.receiver() == ApiMethod.Receiver.NONE) {
      flags.add(SymbolFlag.STATIC);
    }
    if (method.isVariadic()) {
      flags.add(SymbolFlag.VARIADIC);
    }
    if (member.kind() == ApiMember.Kind.BLOCKING_FUNCTION) {
      flags.add(SymbolFlag.BLOCKING);
    }
    List<Symbol.Parameter> parameters = new ArrayList<>();
    for (ApiParameter parameter : method.parameters()) {
      boolean readsText =
          parameter.type().javaClass().equals(ApiValueType.STRING)
              && member.kind() != ApiMember.Kind.ATTRIBUTE
              && !parameter.acceptsNull();
      Type type = readsText ? Primitive.TEXT : typeOf(parameter.type());
      parameters.add(new Symbol.Parameter(parameter.name(), type, fallbackOf(parameter)));
    }
    return new Symbol.Function(
        member.name(),
        owner,
        typeOf(method.result()),
        parameters,
        flags,
        Optional.of(method),
        Symbol.Site.builtIn(member.help()));
  }

  private Type typeOf(ApiValueType type) {
    return switch (type.descriptor()) {
      case "I" -> wholeType(type, "int");
      case "Z" -> wholeType(type, "bool");
      case "C" -> Primitive.CHAR;
      case "S" -> Primitive.SHORT;
      case "F" -> Primitive.FLOAT;
      case "V" -> Primitive.VOID;
      default -> referenceType(type);
    };
  }

  private Type wholeType(ApiValueType type, String plainName) {
    return names
        .type(type.enumName().isEmpty() ? plainName : type.enumName())
        .orElse(Primitive.INT);
  }

  private Type referenceType(ApiValueType type) {
    Optional<ApiValueType> element = type.element();
    if (element.isPresent()) {
      return ArrayType.dynamic(typeOf(element.get()));
    }
    String javaClass = type.javaClass();
    return javaClass.equals(ApiValueType.TEXT_BUFFER) ? Primitive.BUFFER : pointerTo(javaClass);
  }

  private OptionalInt fallbackOf(ApiParameter parameter) {
    if (parameter.defaultValue().isEmpty()) {
      return OptionalInt.empty();
    }
    String text = parameter.defaultValue().get();
    if (parameter.type().descriptor().equals("F")) {
      return OptionalInt.of(Float.floatToIntBits(Float.parseFloat(text)));
    }
    return OptionalInt.of(constants.containsKey(text) ? constants.get(text) : Integer.decode(text));
  }

  private boolean isSeen(String key, Availability available) {
    Optional<String> reason =
        (AT_EVERY_LEVEL.matcher(key).matches() ? settings.atOwnLevel() : settings)
            .reasonToHide(available);
    reason.ifPresent(it -> names.hidden().put(key, it));
    return reason.isEmpty();
  }

  /** An enum that a later version made anew is gone, whatever the compatibility level. */
  private boolean isReplaced(ApiEnum group) {
    return !group.name().isEmpty()
        && api.enums().stream()
            .anyMatch(
                other ->
                    other.name().equals(group.name())
                        && other.available().since().equals(group.available().until())
                        && settings.reasonToHide(other.available()).isEmpty());
  }
}
