package org.questwright.model.store;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.project.ProjectLayout;

/**
 * Remembers where in its model file an object and its properties were read, for messages about
 * them.
 */
public final class SourcePositions extends AdapterImpl {
  private final Location start;
  private final Map<EStructuralFeature, Location> properties = new IdentityHashMap<>(4);

  SourcePositions(Location start) {
    this.start = start;
  }

  /** Returns where an object was read, or else where the object that holds it was. */
  public static Location of(EObject object) {
    EObject container = object.eContainer();
    return find(object)
        .map(origin -> origin.start)
        .orElseGet(() -> container != null ? of(container) : Location.of(ProjectLayout.GAME_FILE));
  }

  /** Returns where a property's value was read, or else where its object was. */
  public static Location of(EObject object, EStructuralFeature property) {
    return find(object).map(origin -> origin.properties.get(property)).orElseGet(() -> of(object));
  }

  /** Notes a property's place, and tells whether it is the first. */
  boolean note(EStructuralFeature property, Location location) {
    return properties.putIfAbsent(property, location) == null;
  }

  private static Optional<SourcePositions> find(EObject object) {
    return object.eAdapters().stream()
        .filter(SourcePositions.class::isInstance)
        .map(SourcePositions.class::cast)
        .findFirst();
  }
}
