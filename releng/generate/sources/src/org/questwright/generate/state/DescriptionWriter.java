package org.questwright.generate.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.questwright.generate.JavaText;
import org.questwright.generate.Sources;
import org.questwright.generate.state.SavedClass.Member;

/** Writes the Java source of one saved class's description. */
final class DescriptionWriter {
  private static final String OBJECT_TYPE =
      """
        private static final class %1$s implements ObjectAccess {
          static StateType describe() {
            return new ObjectType(%2$s, %3$s.class, List.of(%4$s), %5$s, new %1$s());
          }

          @Override
          public Object get(Object holder, int field) {
            %3$s it = (%3$s) holder;
            switch (field) {
      %6$s      }
            throw new IndexOutOfBoundsException(field);
          }

          @Override
          public void set(Object holder, int field, Object value) {
            %3$s it = (%3$s) holder;
            switch (field) {
      %7$s      }
          }

          @Override
          public Object create(Object... arguments) {
            %8$s;
          }
        }
      """;

  private final Sources sources;
  private final SavedClass saved;
  private final String javaName;

  DescriptionWriter(Sources sources, SavedClass saved) {
    this.sources = sources;
    this.saved = saved;
    javaName = saved.type().getQualifiedName().toString();
  }

  /** Returns an expression whose value is the description. */
  String expression() {
    if (saved.type().getKind() != ElementKind.ENUM) {
      return accessClass() + ".describe()";
    }
    return "new EnumeratedType(%1$s, %2$s.class, List.of(%2$s.values()), List.of(%3$s))"
        .formatted(
            JavaText.literal(saved.key()),
            javaName,
            joined(saved.members().stream().map(constant -> JavaText.literal(constant.key()))));
  }

  /** Returns the nested class that the {@link #expression} needs, if it needs one. */
  String declaration() {
    if (saved.type().getKind() == ElementKind.ENUM) {
      return "";
    }
    String call = saved.type().getKind() == ElementKind.RECORD ? "()" : "";
    StringBuilder getters = new StringBuilder();
    StringBuilder setters = new StringBuilder();
    for (int index = 0; index < saved.members().size(); index++) {
      Member field = saved.members().get(index);
      getters.append("        case " + index + ": return it." + field.name() + call + ";\n");
      if (!field.isFinal()) {
        setters.append(
            "        case "
                + index
                + " -> it."
                + field.name()
                + " = ("
                + erased(field.element().asType())
                + ") value;\n");
      }
    }
    return "\n"
        + OBJECT_TYPE.formatted(
            accessClass(),
            JavaText.literal(saved.key()),
            javaName,
            joined(saved.members().stream().map(this::field)),
            saved.constructor().map(this::parameters).orElse("Optional.empty()"),
            getters,
            setters,
            saved
                .constructor()
                .map(this::creation)
                .orElse("throw new UnsupportedOperationException()"));
  }

  private String accessClass() {
    String binary = sources.elements().getBinaryName(saved.type()).toString();
    return binary.substring(binary.lastIndexOf('.') + 1).replace("$", "") + "Access";
  }

  private String field(Member field) {
    return stateField(
        field.key(),
        field.element().asType(),
        field.identity() ? "IDENTITY" : field.isFinal() ? "FINAL" : "MUTABLE");
  }

  private String parameters(ExecutableElement constructor) {
    Stream<String> parameters =
        SavedClass.parametersOf(constructor).stream()
            .map(
                each ->
                    stateField(
                        saved.fieldOf(each).map(Member::key).orElse(""), each.asType(), "FINAL"));
    return "Optional.of(List.of(" + joined(parameters) + "))";
  }

  private String creation(ExecutableElement constructor) {
    List<String> arguments = new ArrayList<>();
    for (VariableElement parameter : SavedClass.parametersOf(constructor)) {
      arguments.add("(" + erased(parameter.asType()) + ") arguments[" + arguments.size() + "]");
    }
    return "return new " + javaName + "(" + joined(arguments.stream()) + ")";
  }

  private String stateField(String key, TypeMirror type, String kind) {
    return "\n          new StateField("
        + JavaText.literal(key)
        + ", "
        + valueType(type)
        + ", StateField.Kind."
        + kind
        + ")";
  }

  private String valueType(TypeMirror type) {
    String name = erased(type);
    if (type instanceof ArrayType array) {
      return "ValueType.array("
          + name
          + ".class, "
          + valueType(array.getComponentType())
          + ", "
          + name
          + "::new)";
    }
    Stream<String> arguments =
        type instanceof DeclaredType declared
            ? declared.getTypeArguments().stream().map(this::valueType)
            : Stream.of();
    return "ValueType.of(" + joined(Stream.concat(Stream.of(name + ".class"), arguments)) + ")";
  }

  /** Spells a type without its arguments and annotations. */
  private static String erased(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return erased(array.getComponentType()) + "[]";
    }
    return type instanceof DeclaredType declared
        ? declared.asElement().toString()
        : type.getKind().name().toLowerCase(Locale.ROOT);
  }

  private static String joined(Stream<String> parts) {
    return parts.collect(Collectors.joining(", "));
  }
}
