package org.questwright.model.store;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;

/**
 * Knows which property of a model object is the label after its type in a model file, as the name
 * is in {@code View Walk}.
 */
final class BlockLabels {
  private BlockLabels() {}

  /** Returns the name if the type has one, or else the number if it has that. */
  static Optional<EAttribute> of(EClass type) {
    return attribute(type, "name").or(() -> number(type));
  }

  static Optional<EAttribute> number(EClass type) {
    return attribute(type, "number");
  }

  private static Optional<EAttribute> attribute(EClass type, String name) {
    return type.getEStructuralFeature(name) instanceof EAttribute found
        ? Optional.of(found)
        : Optional.empty();
  }
}
