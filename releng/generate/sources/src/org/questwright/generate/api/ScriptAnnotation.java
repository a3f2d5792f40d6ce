package org.questwright.generate.api;

import java.util.Optional;
import javax.lang.model.element.Element;
import org.questwright.generate.AnnotationValues;
import org.questwright.generate.Sources;

/** The annotations in {@code org.questwright.api.script}, by which the script API is declared. */
enum ScriptAnnotation {
  ACCEPTS_NULL("AcceptsNull"),
  AS("As"),
  DEFAULT("Default"),
  API("ScriptApi"),
  ATTRIBUTE("ScriptAttribute"),
  CONSTANT("ScriptConstant"),
  ENUM("ScriptEnum"),
  FUNCTION("ScriptFunction"),
  TYPE("ScriptType"),
  THIS("This");

  private final String qualifiedName;

  ScriptAnnotation(String simpleName) {
    qualifiedName = "org.questwright.api.script." + simpleName;
  }

  Optional<AnnotationValues> on(Element element, Sources sources) {
    return sources.annotation(element, qualifiedName);
  }

  boolean isOn(Element element, Sources sources) {
    return on(element, sources).isPresent();
  }
}
