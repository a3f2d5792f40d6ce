package org.questwright.edit.things;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.speech.Messages;
import org.questwright.model.game.GamePackage.Literals;

/** The lists in which the model holds things, and the numbers that things have in them. */
public final class ThingLists {
  private static final Map<EReference, Integer> FIRST_NUMBERS =
      Map.of(
          Literals.GAME__ROOMS,
          1,
          Literals.GAME__VIEWS,
          1,
          Literals.GAME__INVENTORY_ITEMS,
          1,
          Literals.GAME__AUDIO_TYPES,
          1,
          Literals.GAME__MESSAGES,
          Messages.FIRST_GLOBAL,
          Literals.ROOM__HOTSPOTS,
          1,
          Literals.ROOM__REGIONS,
          1,
          Literals.ROOM__WALKABLE_AREAS,
          1,
          Literals.ROOM__WALK_BEHINDS,
          1);

  private ThingLists() {}

  @SuppressWarnings("unchecked") // EMF gives every list of contained objects this type.
  public static EList<EObject> of(EObject parent, EReference list) {
    return (EList<EObject>) parent.eGet(list);
  }

  /** Returns the list that a thing is in. */
  public static EList<EObject> containing(EObject thing) {
    return of(thing.eContainer(), thing.eContainmentFeature());
  }

  /** Returns the list of a parent that takes things of a type. */
  public static EReference featureFor(EObject parent, EClass type) {
    return parent.eClass().getEAllContainments().stream()
        .filter(list -> list.getEReferenceType().isSuperTypeOf(type))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the object, or the nearest one around it, that is of a type. */
  public static <T> Optional<T> enclosing(@Nullable EObject object, Class<T> type) {
    return object == null
        ? Optional.empty()
        : type.isInstance(object)
            ? Optional.of(object).map(type::cast)
            : enclosing(object.eContainer(), type);
  }

  /** Returns an object and all that it holds. */
  public static Stream<EObject> tree(EObject object) {
    return Stream.concat(Stream.of(object), object.eContents().stream().flatMap(ThingLists::tree));
  }

  public static Optional<Integer> number(EObject thing) {
    return Optional.ofNullable(thing.eClass().getEStructuralFeature("number"))
        .map(number -> (Integer) thing.eGet(number));
  }

  public static void setNumber(EObject thing, int number) {
    thing.eSet(thing.eClass().getEStructuralFeature("number"), number);
  }

  public static Optional<EObject> find(List<? extends EObject> things, int number) {
    return things.stream()
        .filter(thing -> number(thing).equals(Optional.of(number)))
        .<EObject>map(thing -> thing)
        .findFirst();
  }

  /**
   * Returns a number for a new thing. It is above all others, so that no script takes the new thing
   * for a deleted one. Rooms fill gaps instead, since those above 300 forget their state.
   */
  public static int nextNumber(EObject parent, EReference list) {
    Set<Integer> taken =
        of(parent, list).stream()
            .flatMap(thing -> number(thing).stream())
            .collect(Collectors.toSet());
    int first = FIRST_NUMBERS.getOrDefault(list, 0);
    return list == Literals.GAME__ROOMS
        ? IntStream.iterate(first, number -> number + 1)
            .filter(number -> !taken.contains(number))
            .findFirst()
            .orElseThrow()
        : Math.max(first, taken.stream().mapToInt(number -> number + 1).max().orElse(0));
  }

  /** Adds a thing at its number's place, or else at the end. */
  public static void insert(EObject parent, EObject thing) {
    List<EObject> list = of(parent, featureFor(parent, thing.eClass()));
    int number = number(thing).orElse(0);
    int at = list.size();
    while (at > 0 && number(list.get(at - 1)).orElse(0) > number) {
      at--;
    }
    list.add(at, thing);
  }
}
