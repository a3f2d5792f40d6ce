package org.questwright.model.validation;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.questwright.model.project.Project;
import org.questwright.model.store.Origin;

/** Scripts know things by number, and a merge easily gives two new things the same one. */
public final class NumbersAreUnique implements ModelRule {
  private record Slot(EObject container, EReference kind, Object number) {}

  @Override
  public void check(Project project, Findings findings) {
    Map<Slot, EObject> taken = new HashMap<>();
    project.game().eAllContents().forEachRemaining(object -> claim(object, taken, findings));
  }

  private static void claim(EObject object, Map<Slot, EObject> taken, Findings findings) {
    EStructuralFeature property = object.eClass().getEStructuralFeature("number");
    if (property == null) {
      return;
    }
    Object number = object.eGet(property);
    Slot slot = new Slot(object.eContainer(), object.eContainmentFeature(), number);
    EObject first = taken.putIfAbsent(slot, object);
    if (first != null) {
      findings.error(
          object,
          property,
          "the number %s is taken by the %s at %s; give one of them another"
              .formatted(number, first.eClass().getName(), Origin.of(first)));
    }
  }
}
