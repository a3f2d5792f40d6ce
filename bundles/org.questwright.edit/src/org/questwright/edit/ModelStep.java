package org.questwright.edit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The undo step for one change to the model, made from EMF's notification of it. */
record ModelStep(Notification change) implements UndoStep {
  @Override
  public void undo() {
    apply(false);
  }

  @Override
  public void redo() {
    apply(true);
  }

  private void apply(boolean forwards) {
    EObject object = (EObject) change.getNotifier();
    EStructuralFeature feature = (EStructuralFeature) change.getFeature();
    if (!feature.isMany()) {
      object.eSet(feature, forwards ? change.getNewValue() : change.getOldValue());
      return;
    }
    @SuppressWarnings("unchecked") // EMF gives every feature with many values this type.
    EList<Object> list = (EList<Object>) object.eGet(feature);
    int at = change.getPosition();
    switch (change.getEventType()) {
      case Notification.ADD -> place(list, List.of(change.getNewValue()), index -> at, forwards);
      case Notification.REMOVE ->
          place(list, List.of(change.getOldValue()), index -> at, !forwards);
      case Notification.ADD_MANY ->
          place(list, (List<?>) change.getNewValue(), index -> at + index, forwards);
      case Notification.REMOVE_MANY ->
          place(
              list,
              (List<?>) change.getOldValue(),
              index -> change.getNewValue() instanceof int[] positions ? positions[index] : index,
              !forwards);
      case Notification.MOVE ->
          list.move(forwards ? at : (Integer) change.getOldValue(), change.getNewValue());
      default -> list.set(at, forwards ? change.getNewValue() : change.getOldValue());
    }
  }

  /** Puts values into a list at their rising positions, or takes them out from there. */
  private static void place(
      List<Object> list, List<?> values, IntUnaryOperator position, boolean in) {
    for (int index = 0; index < values.size(); index++) {
      if (in) {
        list.add(position.applyAsInt(index), requireNonNull(values.get(index)));
      } else {
        list.remove(position.applyAsInt(values.size() - 1 - index));
      }
    }
  }
}
