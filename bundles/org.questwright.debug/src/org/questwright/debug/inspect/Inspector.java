package org.questwright.debug.inspect;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.compiler.bytecode.SnippetCompiler;
import org.questwright.compiler.link.CompilationUnit;
import org.questwright.compiler.link.Linker;
import org.questwright.debug.trace.Activation;
import org.questwright.engine.jvm.Linkages;
import org.questwright.engine.jvm.LinkedScripts;
import org.questwright.engine.session.GameSession;
import org.questwright.script.runtime.Linkage;
import org.questwright.script.runtime.catalog.ApiMethod;
import org.questwright.script.runtime.catalog.JavaMethod;
import org.questwright.script.symbol.ArrayType;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;

/**
 * Lists, for the debugger, the variables and things that can be named in one scope, and their
 * parts. It changes nothing.
 */
public final class Inspector {
  private final GameSession session;
  private final Linker linker;
  private final InspectionScope from;
  private final List<Symbol> symbols;

  public Inspector(GameSession session, Linker linker, InspectionScope from) {
    this.session = session;
    this.linker = linker;
    this.from = from;
    symbols =
        from.scope().symbols().flattened().values().stream()
            .sorted(Comparator.comparing(Symbol::name, String.CASE_INSENSITIVE_ORDER))
            .toList();
  }

  public InspectionScope scope() {
    return from;
  }

  public List<InspectedValue> locals() {
    List<InspectedValue> values = new ArrayList<>();
    from.call()
        .map(Activation::frame)
        .ifPresent(
            frame ->
                from.context()
                    .locals()
                    .forEach(
                        local ->
                            values.add(
                                root(
                                    local,
                                    local.type(),
                                    field(
                                        frame.getClass(),
                                        SnippetCompiler.fieldOf(local),
                                        frame)))));
    return values;
  }

  /** Returns the script's own variables, and those that it imports. */
  public List<InspectedValue> globals() {
    List<InspectedValue> values = new ArrayList<>();
    for (Symbol symbol : symbols) {
      if (symbol instanceof Symbol.Variable variable) {
        linker
            .variable(from.unit(), variable)
            .ifPresent(
                found ->
                    values.add(
                        root(
                            variable,
                            variable.type(),
                            field(classOf(found.unit()), variable.name(), null))));
      }
    }
    return values;
  }

  /** Returns the engine's objects such as {@code player}, and then the things that have names. */
  public List<InspectedValue> things() {
    List<InspectedValue> values = new ArrayList<>();
    for (Symbol symbol : symbols) {
      if (symbol instanceof Symbol.Attribute attribute
          && isPlain(attribute)
          && attribute.getter().result() instanceof StructType type) {
        values.add(root(symbol, type, attribute(attribute, null)));
      }
    }
    values.addAll(namedThings());
    return values;
  }

  /** Returns a struct's fields, an object's attributes, or some of an array's elements. */
  public List<InspectedValue> parts(InspectedValue whole, int start, int count) {
    Object content = whole.content();
    List<InspectedValue> parts = new ArrayList<>();
    if (content != null && whole.type() instanceof ArrayType array) {
      for (int i = Math.max(0, start); i < whole.length() && parts.size() < count; i++) {
        parts.add(
            new InspectedValue(
                "[" + i + "]",
                whole.path() + "[" + i + "]",
                array.element(),
                Array.get(content, i)));
      }
    } else if (content != null && whole.type() instanceof StructType struct) {
      for (Symbol member : from.scope().membersOf(struct).values()) {
        String path = whole.path() + "." + member.name();
        if (member instanceof Symbol.Variable variable) {
          parts.add(
              new InspectedValue(
                  member.name(),
                  path,
                  variable.type(),
                  field(content.getClass(), member.name(), content)));
        } else if (member instanceof Symbol.Attribute attribute && isPlain(attribute)) {
          parts.add(
              new InspectedValue(
                  member.name(), path, attribute.getter().result(), attribute(attribute, content)));
        }
      }
      parts.sort(Comparator.comparing(InspectedValue::name, String.CASE_INSENSITIVE_ORDER));
    }
    return parts;
  }

  public ValueFormatter texts() {
    return new ValueFormatter(symbols, namedThings());
  }

  private List<InspectedValue> namedThings() {
    Linkage linkage = Linkages.of(classOf(from.unit()));
    return symbols.stream()
        .filter(Symbol.GameThing.class::isInstance)
        .map(Symbol.GameThing.class::cast)
        .map(
            thing ->
                root(
                    thing,
                    thing.type(),
                    linkage.thing(thing.kind().name(), thing.number(), thing.owner())))
        .toList();
  }

  private Class<?> classOf(CompilationUnit unit) {
    return LinkedScripts.of(session).classOf(unit.script().file());
  }

  private static InspectedValue root(Symbol symbol, Type type, @Nullable Object content) {
    return new InspectedValue(symbol.name(), symbol.name(), type, content);
  }

  /** An attribute of a script's own struct is left out, as reading it would run that script. */
  private static boolean isPlain(Symbol.Attribute attribute) {
    return !attribute.isIndexed()
        && !attribute.name().startsWith("_")
        && attribute.getter().api().filter(ApiMethod::isBuilt).isPresent();
  }

  private @Nullable Object attribute(Symbol.Attribute attribute, @Nullable Object owner) {
    ApiMethod api = attribute.getter().api().orElseThrow();
    Class<?> script = classOf(from.unit());
    try {
      Method getter = methodOf(api.target(), script);
      Object target =
          api.needsService() ? Linkages.of(script).api(getter.getDeclaringClass()) : owner;
      return api.receiver() == ApiMethod.Receiver.ARGUMENT
          ? getter.invoke(target, owner)
          : getter.invoke(target);
    } catch (InvocationTargetException refused) {
      return new InspectedValue.Unreadable(
          String.valueOf(refused.getTargetException().getMessage()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Finds a method of the script API as a script's class would. */
  private static Method methodOf(JavaMethod method, Class<?> script)
      throws ReflectiveOperationException {
    ClassLoader loader = script.getClassLoader();
    return Class.forName(method.owner().replace('/', '.'), false, loader)
        .getMethod(
            method.name(),
            MethodType.fromMethodDescriptorString(method.descriptor(), loader).parameterArray());
  }

  private static @Nullable Object field(Class<?> type, String name, @Nullable Object owner) {
    try {
      return type.getField(name).get(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
