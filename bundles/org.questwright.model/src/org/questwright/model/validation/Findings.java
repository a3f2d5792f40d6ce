package org.questwright.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.store.Origin;

/** Collects what the rules find, each at the line of the property that is at fault. */
final class Findings {
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  void error(EObject object, EStructuralFeature property, String message) {
    diagnostics.add(Diagnostic.error(Origin.of(object, property), message));
  }

  void warning(EObject object, EStructuralFeature property, String message) {
    diagnostics.add(Diagnostic.warning(Origin.of(object, property), message));
  }

  List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }
}
