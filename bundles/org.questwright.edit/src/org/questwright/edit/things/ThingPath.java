package org.questwright.edit.things;

import java.util.Comparator;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.Game;
import org.questwright.model.project.ProjectFiles;
import org.questwright.model.store.SourcePositions;
import org.questwright.model.store.StoredModel;

/**
 * Writes and resolves the path of an object in a game's model, so that it is found again after the
 * model was read anew.
 */
public final class ThingPath {
  private ThingPath() {}

  /** Returns a text such as {@code /rooms:2/objects:0}. The game's own is empty. */
  public static String of(EObject object) {
    EObject outer = object.eContainer();
    return outer == null
        ? ""
        : of(outer) + "/" + object.eContainmentFeature().getName() + ":" + key(object);
  }

  /**
   * Returns the address of the innermost object that starts at or before a line of a stored model
   * file.
   */
  public static String at(ProjectFiles files, Location place) throws InputException {
    return ThingLists.tree(StoredModel.read(files).game())
        .filter(
            object ->
                SourcePositions.of(object).file().equals(place.file())
                    && SourcePositions.of(object).line() <= place.line())
        .max(Comparator.comparingInt(object -> SourcePositions.of(object).line()))
        .map(ThingPath::of)
        .orElse("");
  }

  public static Optional<EObject> find(Game game, String address) {
    Optional<EObject> found = Optional.of(game);
    for (String step : address.split("/")) {
      String[] parts = step.split(":", 2);
      if (parts.length == 2) {
        found = found.flatMap(outer -> child(outer, parts[0], parts[1]));
      }
    }
    return found;
  }

  private static Optional<EObject> child(EObject outer, String feature, String key) {
    if (!(outer.eClass().getEStructuralFeature(feature) instanceof EReference held)) {
      return Optional.empty();
    }
    return held.isMany()
        ? ThingLists.of(outer, held).stream().filter(child -> key(child).equals(key)).findFirst()
        : Optional.ofNullable((EObject) outer.eGet(held));
  }

  private static String key(EObject object) {
    return ThingLists.number(object)
        .map(String::valueOf)
        .orElseGet(
            () ->
                !ThingNames.of(object).isEmpty() || !object.eContainmentFeature().isMany()
                    ? ThingNames.of(object)
                    : String.valueOf(ThingLists.containing(object).indexOf(object)));
  }
}
