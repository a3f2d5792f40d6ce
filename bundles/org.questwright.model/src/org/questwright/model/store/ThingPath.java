package org.questwright.model.store;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.Game;
import org.questwright.model.project.ProjectFiles;

/**
 * Writes and resolves the path of an object in a game's model, so that it is found again after the
 * model was read anew. A path goes by numbers and names, so other things can come and go.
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
   * Returns the path of the innermost object that starts at or before a line of a stored model
   * file.
   */
  public static String at(ProjectFiles files, Location place) throws InputException {
    return tree(StoredModel.read(files).game())
        .filter(
            object ->
                SourcePositions.of(object).file().equals(place.file())
                    && SourcePositions.of(object).line() <= place.line())
        .max(Comparator.comparingInt(object -> SourcePositions.of(object).line()))
        .map(ThingPath::of)
        .orElse("");
  }

  /** Tells whether a path leads into one of the game's lists, which needs no model. */
  public static boolean isIn(String path, String list) {
    return path.startsWith("/" + list + ":");
  }

  public static Optional<EObject> find(Game game, String path) {
    Optional<EObject> found = Optional.of(game);
    for (String step : path.split("/")) {
      String[] parts = step.split(":", 2);
      if (parts.length == 2) {
        found = found.flatMap(outer -> child(outer, parts[0], parts[1]));
      } else if (!step.isEmpty()) {
        return Optional.empty();
      }
    }
    return found;
  }

  private static Stream<EObject> tree(EObject object) {
    return Stream.concat(Stream.of(object), object.eContents().stream().flatMap(ThingPath::tree));
  }

  private static Optional<EObject> child(EObject outer, String feature, String key) {
    if (!(outer.eClass().getEStructuralFeature(feature) instanceof EReference held)) {
      return Optional.empty();
    }
    return outer.eGet(held) instanceof List<?> list
        ? list.stream().map(EObject.class::cast).filter(child -> key(child).equals(key)).findFirst()
        : Optional.ofNullable((EObject) outer.eGet(held));
  }

  private static String key(EObject object) {
    String key = valueOf(object, "number");
    if (key.isEmpty()) {
      key = valueOf(object, "name").replace("%", "%25").replace("/", "%2F").replace("#", "%23");
    }
    return key.isEmpty()
            && object.eContainer().eGet(object.eContainmentFeature()) instanceof List<?> list
        ? String.valueOf(list.indexOf(object))
        : key;
  }

  private static String valueOf(EObject object, String property) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(property);
    return feature == null ? "" : String.valueOf(object.eGet(feature));
  }
}
