package org.questwright.generate.api;

import static org.questwright.generate.JavaText.construction;
import static org.questwright.generate.JavaText.literal;
import static org.questwright.generate.JavaText.optional;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.questwright.generate.AnnotationValues;
import org.questwright.generate.Sources;

/** Reads the methods that have a {@code ScriptFunction} or {@code ScriptAttribute} annotation. */
final class MemberDeclarations {
  private record Member(String fullName, String since, String expression) {}

  private final Sources sources;
  private final SharedValues shared;
  private final MethodDeclarations methods;
  private final List<Member> members = new ArrayList<>();
  private final Map<List<String>, ExecutableElement> declarers = new HashMap<>();

  MemberDeclarations(Sources sources, SharedValues shared, MethodDeclarations methods) {
    this.sources = sources;
    this.shared = shared;
    this.methods = methods;
  }

  /** Returns the expression of each {@code ApiMember} of some classes, by name and then by age. */
  List<String> expressions(List<TypeElement> classes) {
    classes.forEach(this::read);
    return members.stream()
        .sorted(Comparator.comparing(Member::fullName).thenComparing(Member::since))
        .map(Member::expression)
        .toList();
  }

  private void read(TypeElement type) {
    Optional<String> owner =
        ScriptAnnotation.API
            .on(type, sources)
            .or(() -> ScriptAnnotation.TYPE.on(type, sources))
            .map(declared -> declared.string("value"));
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      Optional<AnnotationValues> function = ScriptAnnotation.FUNCTION.on(method, sources);
      Optional<AnnotationValues> attribute = ScriptAnnotation.ATTRIBUTE.on(method, sources);
      if (owner.isPresent()) {
        function.ifPresent(declared -> addFunction(type, owner.get(), method, declared));
        attribute.ifPresent(declared -> addAttribute(type, owner.get(), method, declared));
      } else if (function.isPresent() || attribute.isPresent()) {
        sources.error(
            method, "the class of a script member needs a @ScriptApi or @ScriptType annotation");
      }
    }
  }

  private void addFunction(
      TypeElement type, String owner, ExecutableElement method, AnnotationValues declared) {
    String name = method.getSimpleName().toString();
    add(
        declared.flag("blocks") ? "BLOCKING_FUNCTION" : "FUNCTION",
        owner,
        Character.toUpperCase(name.charAt(0)) + name.substring(1),
        declared,
        type,
        method,
        Optional.empty());
  }

  private void addAttribute(
      TypeElement type, String owner, ExecutableElement getter, AnnotationValues declared) {
    String stem = getter.getSimpleName().toString().replaceFirst("^(get|is)", "");
    String parameters =
        methods.parameterDescriptors(getter) + sources.descriptor(getter.getReturnType());
    Optional<ExecutableElement> setter =
        ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .filter(method -> method.getSimpleName().contentEquals("set" + stem))
            .filter(method -> methods.parameterDescriptors(method).equals(parameters))
            .findFirst();
    add("ATTRIBUTE", owner, stem, declared, type, getter, setter);
  }

  private void add(
      String kind,
      String owner,
      String defaultName,
      AnnotationValues declared,
      TypeElement type,
      ExecutableElement method,
      Optional<ExecutableElement> setter) {
    String name = declared.string("name").isEmpty() ? defaultName : declared.string("name");
    String fullName = owner.isEmpty() ? name : owner + "." + name;
    String since = SharedValues.since(declared);
    String extended =
        owner.isEmpty() && methods.takesReceiver(method)
            ? sources.descriptor(
                List.<VariableElement>copyOf(method.getParameters()).get(0).asType())
            : "";
    ExecutableElement other = declarers.putIfAbsent(List.of(fullName, since, extended), method);
    if (other != null) {
      sources.error(
          method,
          fullName + " is already declared for that version, in " + other.getEnclosingElement());
    }
    String expression =
        construction(
            "ApiMember",
            "ApiMember.Kind." + kind,
            literal(owner),
            literal(name),
            literal(declared.string("help")),
            shared.availability(declared, method),
            methods.expression(type, owner, method),
            optional(setter.map(found -> methods.expression(type, owner, found))));
    members.add(new Member(fullName, since, expression));
  }
}
