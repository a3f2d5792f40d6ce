package org.questwright.snapshot;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.questwright.model.game.Game;
import org.questwright.model.game.Thing;

/**
 * Names the parts of a game in a way that outlasts updates, such as {@code
 * guis/gIcons/controls/btnLook}. A part without a name goes by its number, or else by its position.
 */
final class ModelKeys {
  /** Starts the key of a stand-in, which is a definition that the engine made for itself. */
  private static final String STAND_INS = "standIns";

  private static final Pattern NAME = Pattern.compile("\\w+");

  private final Game game;
  private final Map<String, EObject> standIns = new HashMap<>();
  private final Map<EObject, String> keys = new IdentityHashMap<>();
  private final Map<List<Object>, Map<String, EObject>> children = new HashMap<>();

  ModelKeys(Game game, List<? extends EObject> standIns) {
    this.game = game;
    standIns.forEach(standIn -> this.standIns.put(key(standIn), standIn));
  }

  String key(EObject part) {
    EObject parent = part.eContainer();
    if (parent == null) {
      return part instanceof Game ? "" : STAND_INS + "/" + step(part).orElse("");
    } else if (!keys.containsKey(part)) {
      children(parent, part.eContainingFeature());
    }
    return requireNonNull(keys.get(part));
  }

  Optional<EObject> find(String key) {
    String[] steps = key.split("/");
    boolean standsIn = steps.length > 1 && steps[0].equals(STAND_INS);
    Optional<EObject> found =
        Optional.ofNullable(standsIn ? standIns.get(STAND_INS + "/" + steps[1]) : game);
    for (int i = standsIn ? 2 : 0; i + 1 < steps.length && found.isPresent(); i += 2) {
      EObject parent = found.get();
      found =
          parent.eClass().getEStructuralFeature(steps[i]) instanceof EReference feature
                  && feature.isContainment()
              ? Optional.ofNullable(children(parent, feature).get(steps[i + 1]))
              : Optional.empty();
    }
    return found;
  }

  private Map<String, EObject> children(EObject parent, EStructuralFeature feature) {
    String prefix = parent == game ? "" : key(parent) + "/";
    return children.computeIfAbsent(
        List.of(parent, feature),
        unknown -> {
          Map<String, EObject> named = new HashMap<>();
          Object value = parent.eGet(feature);
          for (Object each :
              value instanceof List<?> many ? many : Collections.singletonList(value)) {
            if (each instanceof EObject child) {
              String step =
                  step(child).filter(name -> !named.containsKey(name)).orElse("@" + named.size());
              named.put(step, child);
              keys.put(child, prefix + feature.getName() + "/" + step);
            }
          }
          return named;
        });
  }

  private static Optional<String> step(EObject part) {
    if (part instanceof Thing thing && NAME.matcher(thing.getName()).matches()) {
      return Optional.of(thing.getName());
    }
    return Optional.ofNullable(part.eClass().getEStructuralFeature("number"))
        .map(number -> "#" + part.eGet(number));
  }
}
