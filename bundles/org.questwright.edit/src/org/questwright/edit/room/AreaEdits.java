package org.questwright.edit.room;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.questwright.edit.Draft;
import org.questwright.edit.EditRefusedException;
import org.questwright.edit.naming.NameRules;
import org.questwright.edit.things.ThingLists;
import org.questwright.edit.things.Titles;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.game.Hotspot;
import org.questwright.model.game.Room;
import org.questwright.model.project.MaskKind;

/**
 * Adds and erases a room's hotspots, regions, walkable areas and walk-behinds, each of which is a
 * number in a mask.
 */
public final class AreaEdits {
  /** The highest number that a mask can hold. */
  public static final int LAST = 255;

  private AreaEdits() {}

  public static EReference list(MaskKind kind) {
    return switch (kind) {
      case HOTSPOTS -> Literals.ROOM__HOTSPOTS;
      case REGIONS -> Literals.ROOM__REGIONS;
      case WALKABLE_AREAS -> Literals.ROOM__WALKABLE_AREAS;
      case WALK_BEHINDS -> Literals.ROOM__WALK_BEHINDS;
    };
  }

  /** Returns the mask that a thing is painted on, if it is an area. */
  public static Optional<MaskKind> kindOf(EObject thing) {
    return Stream.of(MaskKind.values())
        .filter(kind -> list(kind).getEReferenceType().isInstance(thing))
        .findFirst();
  }

  /** Adds an area with the lowest number that is neither listed nor painted. */
  public static EObject add(Draft draft, RoomMask mask) throws InputException {
    EObject area = next(mask);
    insert(draft, mask.room(), area);
    return area;
  }

  /** Returns the area that {@link #add} would add, which is in no room yet. */
  public static EObject next(RoomMask mask) {
    BitSet taken = mask.mask().usedValues();
    ThingLists.of(mask.room(), list(mask.kind()))
        .forEach(area -> taken.set(Math.max(0, ThingLists.number(area).orElseThrow())));
    if (taken.nextClearBit(1) > LAST) {
      throw new EditRefusedException("A room can have at most %d of each kind of area.", LAST);
    }
    return create(mask.room(), mask.kind(), taken.nextClearBit(1));
  }

  /** Returns the area with a number, and lists it in the model first if only the mask has it. */
  public static EObject listed(Draft draft, Room room, MaskKind kind, int number)
      throws InputException {
    Optional<EObject> known = ThingLists.find(ThingLists.of(room, list(kind)), number);
    if (known.isPresent()) {
      return known.get();
    }
    EObject area = create(room, kind, number);
    insert(draft, room, area);
    return area;
  }

  /** Takes a thing's pixels off its mask if it is an area, within an edit. */
  public static void erase(Draft draft, EObject thing) throws InputException {
    Optional<MaskKind> kind = kindOf(thing);
    if (kind.isPresent() && thing.eContainer() instanceof Room room) {
      Stroke stroke = new Stroke(RoomMask.of(draft, room, kind.get()), 0, new BitSet());
      stroke.everywhere(ThingLists.number(thing).orElseThrow());
      stroke.commit(draft, "Erase");
    }
  }

  private static EObject create(Room room, MaskKind kind, int number) {
    EObject area = EcoreUtil.create(list(kind).getEReferenceType());
    ThingLists.setNumber(area, number);
    if (area instanceof Hotspot hotspot) {
      hotspot.setName(NameRules.free(room, hotspot, "hHotspot" + number));
    }
    return area;
  }

  private static void insert(Draft draft, Room room, EObject area) throws InputException {
    draft.edit("New " + Titles.ofType(area.eClass()), () -> ThingLists.insert(room, area));
  }
}
