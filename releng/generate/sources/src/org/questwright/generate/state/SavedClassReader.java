package org.questwright.generate.state;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.questwright.generate.AnnotationValues;
import org.questwright.generate.Sources;
import org.questwright.generate.state.SavedClass.Member;

/** Reads the annotations of saved state, and reports whatever a saved game would lose. */
final class SavedClassReader {
  private static final String SAVED_TYPE = "org.questwright.script.runtime.state.SavedType";
  private static final String SAVED = "org.questwright.script.runtime.state.Saved";
  private static final String RESTORES = "org.questwright.script.runtime.state.Restores";
  private static final String SCRIPT_TYPE = "org.questwright.api.script.ScriptType";

  /** The classes of the JDK that a restore can fill or make. */
  private static final String PLAIN_TYPES =
      "java\\.lang\\.(Object|String|Boolean|Integer|Long|Float|Double)|java\\.util\\.(List|Map|Set|Deque)";

  /** The engine describes the classes of these bundles by hand, which a test checks. */
  private static final String LOWER_BUNDLES = "org\\.questwright\\.(media|model)\\..*";

  private final Sources sources;

  SavedClassReader(Sources sources) {
    this.sources = sources;
  }

  /** Reads a class if it is saved, and otherwise checks that it need not be. */
  Optional<SavedClass> read(TypeElement type) {
    Optional<AnnotationValues> mark = sources.annotation(type, SAVED_TYPE);
    if (mark.isEmpty()) {
      checkUnsaved(type);
      return Optional.empty();
    }
    if (!hasAny(type, Modifier.FINAL, Modifier.SEALED) && type.getKind() != ElementKind.ENUM
        || hasAny(type, Modifier.PRIVATE)) {
      sources.error(type, "a saved class must be final or sealed, and cannot be private");
    }
    List<Member> members = members(type);
    boolean made =
        !mark.get().flag("inPlace")
            && type.getKind() != ElementKind.ENUM
            && !hasAny(type, Modifier.ABSTRACT);
    SavedClass saved =
        new SavedClass(
            type, mark.get().string("value"), members, made ? constructor(type) : Optional.empty());
    saved.constructor().ifPresent(constructor -> checkParameters(saved, constructor));
    return Optional.of(saved);
  }

  private void checkUnsaved(TypeElement type) {
    if (Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
            .anyMatch(this::isSavedType)
        || fieldsOf(type).stream()
            .anyMatch(field -> sources.annotation(field, SAVED).isPresent())) {
      sources.error(
          type, type.getSimpleName() + " needs @SavedType(\"key\"), as it has saved state");
    } else if (sources.annotation(type, SCRIPT_TYPE).isPresent() && hasInstances(type)) {
      sources.error(
          type, type.getSimpleName() + " needs @SavedType(\"key\"), as scripts can point to it");
    }
  }

  private List<Member> members(TypeElement type) {
    boolean isEnum = type.getKind() == ElementKind.ENUM;
    List<Member> members = new ArrayList<>();
    for (VariableElement field : fieldsOf(type)) {
      boolean isState =
          isEnum
              ? field.getKind() == ElementKind.ENUM_CONSTANT
              : !hasAny(field, Modifier.STATIC, Modifier.TRANSIENT);
      Optional<AnnotationValues> mark = sources.annotation(field, SAVED);
      String name = field.getEnclosingElement().getSimpleName() + "." + field.getSimpleName();
      if (isState && mark.isPresent()) {
        members.add(new Member(field, mark.get().string("value"), mark.get().flag("identity")));
      } else if (isState) {
        sources.error(
            field,
            name
                + " needs @Saved(\""
                + field.getSimpleName()
                + "\") to be in saved games"
                + (isEnum ? "" : ", or else must be transient"));
      } else if (mark.isPresent()) {
        sources.error(
            field, name + " cannot be saved, as it is static, transient or an enum's field");
      }
    }
    Set<String> keys = new HashSet<>();
    for (Member member : members) {
      if (!keys.add(member.key())) {
        sources.error(
            member.element(), type.getSimpleName() + " has the key '" + member.key() + "' twice");
      } else if (!isEnum) {
        checkField(member, type);
      }
    }
    if (!isEnum) {
      members.sort(Comparator.comparing(Member::key));
    }
    return members;
  }

  private void checkField(Member field, TypeElement owner) {
    if (hasAny(field.element(), Modifier.PRIVATE) && owner.getKind() != ElementKind.RECORD) {
      sources.error(field.element(), "a saved field cannot be private, as generated code reads it");
    } else if (field.identity() && !field.isFinal()) {
      sources.error(field.element(), "an identity must be final");
    }
    checkType(field.element().asType(), field.element());
  }

  private void checkType(TypeMirror type, VariableElement field) {
    if (type instanceof ArrayType array) {
      checkType(array.getComponentType(), field);
    } else if (type instanceof DeclaredType declared
        && (isSavedType(type)
            || declared.asElement().toString().matches(PLAIN_TYPES + "|" + LOWER_BUNDLES))) {
      declared.getTypeArguments().forEach(argument -> checkType(requireNonNull(argument), field));
    } else if (!type.getKind().isPrimitive()) {
      sources.error(
          field, type + " cannot be saved: it needs @SavedType, or the field must be transient");
    }
  }

  /** Returns the marked constructor, or else a record's own or the one without parameters. */
  private Optional<ExecutableElement> constructor(TypeElement type) {
    List<ExecutableElement> all = ElementFilter.constructorsIn(type.getEnclosedElements());
    int count = type.getRecordComponents().size();
    Optional<ExecutableElement> chosen =
        Stream.concat(
                all.stream().filter(each -> sources.annotation(each, RESTORES).isPresent()),
                all.stream().filter(each -> each.getParameters().size() == count))
            .findFirst();
    if (chosen.isEmpty() || hasAny(chosen.get(), Modifier.PRIVATE)) {
      sources.error(
          type,
          type.getSimpleName()
              + " needs a constructor that is not private, and is marked @Restores or has no"
              + " parameters");
    }
    return chosen;
  }

  /**
   * A final number or text can only come from the constructor, and any other parameter is a
   * service.
   */
  private void checkParameters(SavedClass saved, ExecutableElement constructor) {
    List<Member> filled = new ArrayList<>();
    for (VariableElement parameter : SavedClass.parametersOf(constructor)) {
      saved.fieldOf(parameter).ifPresent(filled::add);
      if (saved.fieldOf(parameter).isEmpty() && !isEngineService(parameter.asType())) {
        sources.error(
            constructor,
            "the parameter '" + parameter + "' is neither a service nor named like a saved field");
      }
    }
    for (Member field : saved.members()) {
      if (field.isFinal() && !filled.contains(field) && !canBeFilled(field.element().asType())) {
        sources.error(
            field.element(),
            "'"
                + field.name()
                + "' is final, so the constructor that restores needs a parameter of that name");
      }
    }
  }

  private boolean isEngineService(TypeMirror type) {
    return type instanceof DeclaredType declared
        && declared.asElement().toString().startsWith("org.questwright.engine.")
        && !isSavedType(type);
  }

  private boolean canBeFilled(TypeMirror type) {
    return type instanceof ArrayType
        || type instanceof DeclaredType declared
            && (declared.asElement().toString().startsWith("java.util.")
                || isSavedType(type) && declared.asElement().getKind() == ElementKind.CLASS);
  }

  private boolean isSavedType(TypeMirror type) {
    return type instanceof DeclaredType declared
        && sources.annotation(declared.asElement(), SAVED_TYPE).isPresent();
  }

  /** Returns a class's fields and constants, with those of its superclasses. */
  private static List<VariableElement> fieldsOf(TypeElement type) {
    List<VariableElement> fields =
        new ArrayList<>(ElementFilter.fieldsIn(type.getEnclosedElements()));
    if (type.getSuperclass() instanceof DeclaredType parent
        && parent.asElement() instanceof TypeElement superclass
        && superclass.toString().startsWith("org.questwright.")) {
      fields.addAll(fieldsOf(superclass));
    }
    return fields;
  }

  /** A script type that only has static members is an empty class with a private constructor. */
  private static boolean hasInstances(TypeElement type) {
    return type.getKind() != ElementKind.CLASS
        || fieldsOf(type).stream().anyMatch(field -> !hasAny(field, Modifier.STATIC))
        || ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .anyMatch(constructor -> !hasAny(constructor, Modifier.PRIVATE));
  }

  private static boolean hasAny(Element element, Modifier... modifiers) {
    return Stream.of(modifiers).anyMatch(element.getModifiers()::contains);
  }
}
