package org.questwright.generate.api;

import static org.questwright.generate.JavaText.literal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.questwright.generate.Generator;
import org.questwright.generate.JavaText;
import org.questwright.generate.Output;
import org.questwright.generate.Sources;

/**
 * Writes {@code BindingFactory}, which constructs each {@code ScriptApi} class that has methods to
 * be called on an object. A parameter of such a constructor is a service of the engine, or another
 * class of {@code engine.bindings}, which is then constructed in the same way.
 */
public final class BindingsGenerator implements Generator {
  private static final String SERVICES = "org.questwright.engine.session.Services";

  private static final String CLASS =
      """
      import org.eclipse.jdt.annotation.Nullable;

      final class BindingFactory {
        private BindingFactory() {}

        static @Nullable Object create(Class<?> type, %s services, Bindings bindings) {
          return switch (type.getName()) {
      %s      default -> null;
          };
        }
      }
      """;

  @Override
  public void generate(Sources sources, Output output) {
    Constructions constructions = new Constructions(sources);
    for (TypeElement type : sources.classes()) {
      if (ScriptAnnotation.API.isOn(type, sources) && hasInstanceMethod(type)) {
        constructions.add(type);
      }
    }
    StringBuilder cases = new StringBuilder();
    constructions.byClassName.forEach(
        (name, expression) ->
            cases.append("      case " + literal(name) + " -> " + expression + ";\n"));
    output.write(
        "engine.bindings",
        "org.questwright.engine.bindings.BindingFactory",
        CLASS.formatted(SERVICES, cases));
  }

  private static boolean hasInstanceMethod(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .anyMatch(method -> !method.getModifiers().contains(Modifier.STATIC));
  }

  /** The expressions that construct classes, collected by following their constructors. */
  private static final class Constructions {
    private final Sources sources;
    private final List<TypeElement> bindings;
    private final Map<String, String> servicesByDescriptor = new HashMap<>();
    private final Map<String, String> byClassName = new TreeMap<>();
    private final Set<TypeElement> unfinished = new LinkedHashSet<>();

    Constructions(Sources sources) {
      this.sources = sources;
      bindings = sources.classesOf("engine.bindings");
      TypeElement services = sources.elements().getTypeElement(SERVICES);
      if (services == null) {
        return;
      }
      for (ExecutableElement accessor :
          ElementFilter.methodsIn(sources.elements().getAllMembers(services))) {
        if (accessor.getModifiers().contains(Modifier.PUBLIC)
            && accessor.getParameters().isEmpty()
            && !accessor.getEnclosingElement().toString().equals(Object.class.getName())) {
          servicesByDescriptor.put(
              sources.descriptor(accessor.getReturnType()),
              "services." + accessor.getSimpleName() + "()");
        }
      }
    }

    void add(TypeElement type) {
      String name = sources.elements().getBinaryName(type).toString();
      if (byClassName.containsKey(name)) {
        return;
      }
      if (!unfinished.add(type)) {
        sources.error(type, type.getSimpleName() + " needs itself, by way of " + unfinished);
        return;
      }
      String service = servicesByDescriptor.get(sources.descriptor(type.asType()));
      byClassName.put(name, service == null ? construction(type) : service);
      unfinished.remove(type);
    }

    private String construction(TypeElement type) {
      List<ExecutableElement> constructors =
          ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
              .filter(constructor -> constructor.getModifiers().contains(Modifier.PUBLIC))
              .toList();
      if (constructors.size() != 1 || !type.getModifiers().contains(Modifier.PUBLIC)) {
        sources.error(
            type, type.getSimpleName() + " must be public, with exactly one public constructor");
        return "";
      }
      List<String> arguments = new ArrayList<>();
      for (VariableElement parameter :
          List.<VariableElement>copyOf(constructors.get(0).getParameters())) {
        arguments.add(argument(parameter));
      }
      return JavaText.construction(
          type.getQualifiedName().toString(), arguments.toArray(String[]::new));
    }

    private String argument(VariableElement parameter) {
      String service = servicesByDescriptor.get(sources.descriptor(parameter.asType()));
      if (service != null) {
        return service;
      }
      if (sources.types().asElement(parameter.asType()) instanceof TypeElement other
          && bindings.contains(other)) {
        add(other);
        return "bindings.api(" + other.getQualifiedName() + ".class)";
      }
      sources.error(
          parameter,
          "no method of "
              + SERVICES
              + " returns "
              + parameter.asType()
              + ", and it is no class of engine.bindings");
      return "";
    }
  }
}
