package org.questwright.generate.api;

import static org.questwright.generate.JavaText.construction;
import static org.questwright.generate.JavaText.literal;
import static org.questwright.generate.JavaText.optional;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.questwright.generate.AnnotationValues;
import org.questwright.generate.Sources;

/** Reads the classes that have a {@code ScriptType} annotation. */
final class TypeDeclarations {
  private final Sources sources;
  private final SharedValues shared;
  private final Map<String, TypeElement> named = new HashMap<>();

  TypeDeclarations(Sources sources, SharedValues shared) {
    this.sources = sources;
    this.shared = shared;
  }

  /** Returns the expression of an {@code ApiType} for each script type among some classes. */
  List<String> expressions(List<TypeElement> classes) {
    List<String> types = new ArrayList<>();
    for (TypeElement type : classes) {
      ScriptAnnotation.TYPE
          .on(type, sources)
          .ifPresent(declared -> types.add(expression(type, declared)));
    }
    return types;
  }

  private String expression(TypeElement type, AnnotationValues declared) {
    String name = declared.string("value");
    TypeElement other = named.putIfAbsent(name, type);
    if (other != null) {
      sources.error(type, "the script type " + name + " is already declared by " + other);
    }
    if (!type.getModifiers().contains(Modifier.PUBLIC)) {
      sources.error(type, "the class of a script type must be public");
    }
    return construction(
        "ApiType",
        literal(name),
        literal(declared.string("help")),
        shared.availability(declared, type),
        literal(sources.internalName(type)),
        optional(base(type).map(base -> literal(sources.internalName(base)))),
        String.valueOf(declared.flag("creatable")));
  }

  private Optional<TypeElement> base(TypeElement type) {
    if (sources.types().asElement(type.getSuperclass()) instanceof TypeElement parent) {
      return ScriptAnnotation.TYPE.isOn(parent, sources) ? Optional.of(parent) : base(parent);
    }
    return Optional.empty();
  }
}
