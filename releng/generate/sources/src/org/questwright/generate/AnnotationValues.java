package org.questwright.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/**
 * The values of one annotation, with its defaults. A value that is missing or of the wrong type is
 * reported as an error, and reads as empty.
 */
public final class AnnotationValues {
  private final Sources sources;
  private final Element annotated;
  private final AnnotationMirror mirror;

  AnnotationValues(Sources sources, Element annotated, AnnotationMirror mirror) {
    this.sources = sources;
    this.annotated = annotated;
    this.mirror = mirror;
  }

  public String string(String name) {
    // The compiler puts this text in place of an expression that it cannot evaluate.
    return value(name, String.class)
        .filter(text -> !text.equals("<error>") || report(name))
        .orElse("");
  }

  public boolean flag(String name) {
    return value(name, Boolean.class).orElse(false);
  }

  /** Returns the name of an enum's constant. */
  public String constant(String name) {
    return value(name, VariableElement.class)
        .map(constant -> constant.getSimpleName().toString())
        .orElse("");
  }

  public List<String> strings(String name) {
    List<String> strings = new ArrayList<>();
    if (value(name, Object.class).orElse("") instanceof List<?> values) {
      for (Object each : values) {
        if (each instanceof AnnotationValue value) {
          strings.add(String.valueOf(value.getValue()));
        }
      }
    }
    return strings;
  }

  /** Returns a value that is an annotation itself. */
  public Optional<AnnotationValues> nested(String name) {
    return value(name, AnnotationMirror.class)
        .map(inner -> new AnnotationValues(sources, annotated, inner));
  }

  private <T> Optional<T> value(String name, Class<T> type) {
    for (Map.Entry<? extends ExecutableElement, ? extends AnnotationValue> entry :
        sources.elements().getElementValuesWithDefaults(mirror).entrySet()) {
      Object value = entry.getValue().getValue();
      if (entry.getKey().getSimpleName().contentEquals(name) && type.isInstance(value)) {
        return Optional.ofNullable(type.cast(value));
      }
    }
    report(name);
    return Optional.empty();
  }

  /** Reports a bad value, and returns false. */
  private boolean report(String name) {
    CharSequence annotation = mirror.getAnnotationType().asElement().getSimpleName();
    sources.error(annotated, "@" + annotation + " needs a constant value for '" + name + "'");
    return false;
  }
}
