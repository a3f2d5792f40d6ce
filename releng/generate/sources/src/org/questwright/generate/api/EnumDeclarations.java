package org.questwright.generate.api;

import static org.questwright.generate.JavaText.construction;
import static org.questwright.generate.JavaText.list;
import static org.questwright.generate.JavaText.literal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.questwright.generate.AnnotationValues;
import org.questwright.generate.Sources;

/** Reads the classes that have a {@code ScriptEnum} annotation, and their constants. */
final class EnumDeclarations {
  private record Group(String name, String since, String expression) {}

  private final Sources sources;
  private final SharedValues shared;
  private final List<Group> groups = new ArrayList<>();
  private final Set<String> constantNames = new HashSet<>();

  EnumDeclarations(Sources sources, SharedValues shared, List<TypeElement> classes) {
    this.sources = sources;
    this.shared = shared;
    classes.forEach(this::read);
  }

  /**
   * Returns the expression of each {@code ApiEnum}, by name. Of two with one name the newer is
   * first, as the first that a game sees counts.
   */
  List<String> expressions() {
    return groups.stream()
        .sorted(
            Comparator.comparing(Group::name)
                .thenComparing(Comparator.comparing(Group::since).reversed()))
        .map(Group::expression)
        .toList();
  }

  /** Tells whether scripts know a constant by a name. */
  boolean hasConstant(String name) {
    return constantNames.contains(name);
  }

  private void read(TypeElement type) {
    Optional<AnnotationValues> group = ScriptAnnotation.ENUM.on(type, sources);
    List<String> constants = new ArrayList<>();
    for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      Optional<AnnotationValues> constant = ScriptAnnotation.CONSTANT.on(field, sources);
      if (constant.isPresent() && group.isEmpty()) {
        sources.error(field, "the class of a script constant needs a @ScriptEnum annotation");
      } else if (constant.isPresent()) {
        constants.add(constant(type, field, constant.get()));
      }
    }
    if (group.isPresent()) {
      AnnotationValues declared = group.get();
      String name = declared.string("value");
      String expression =
          construction(
              "ApiEnum",
              literal(name),
              literal(declared.string("help")),
              shared.availability(declared, type),
              list(constants));
      groups.add(new Group(name, SharedValues.since(declared), expression));
    }
  }

  private String constant(TypeElement type, VariableElement field, AnnotationValues declared) {
    if (!field.getModifiers().containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC))
        || !type.getModifiers().contains(Modifier.PUBLIC)) {
      sources.error(field, field + " must be public and static, and its class public");
    }
    Object value = field.getConstantValue();
    if (!(value instanceof Integer)) {
      sources.error(field, field + " must be a final int whose value is a constant expression");
    }
    String name = declared.string("value");
    name = name.isEmpty() ? field.getSimpleName().toString() : name;
    constantNames.add(name);
    return construction(
        "ApiEnum.Constant",
        literal(name),
        String.valueOf(value),
        shared.availability(declared, field));
  }
}
