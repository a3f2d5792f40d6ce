package org.questwright.ags.convert;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.questwright.media.Mask;
import org.questwright.model.game.Hotspot;
import org.questwright.model.game.Room;
import org.questwright.model.project.MaskKind;

/**
 * Drops the hotspots and areas that a room does not use. AGS stores every one that a room could
 * have.
 */
final class UnusedAreas {
  private UnusedAreas() {}

  static void drop(Room room, Map<MaskKind, Mask> masks, String script) {
    Set<String> words = Set.copyOf(List.of(script.split("\\W+")));
    BitSet hotspots = painted(masks, MaskKind.HOTSPOTS);
    room.getHotspots()
        .removeIf(
            hotspot ->
                !hotspots.get(hotspot.getNumber())
                    && (hotspot.getName().isEmpty() || !words.contains(hotspot.getName()))
                    && isUntouched(hotspot));
    BitSet regions = painted(masks, MaskKind.REGIONS);
    room.getRegions().removeIf(region -> !regions.get(region.getNumber()) && isBlank(region));
    BitSet floors = painted(masks, MaskKind.WALKABLE_AREAS);
    room.getWalkableAreas().removeIf(area -> !floors.get(area.getNumber()) && isBlank(area));
    BitSet covers = painted(masks, MaskKind.WALK_BEHINDS);
    room.getWalkBehinds().removeIf(cover -> !covers.get(cover.getNumber()) && isBlank(cover));
  }

  /** Tells whether a hotspot has only what the AGS editor gives to every new one. */
  private static boolean isUntouched(Hotspot hotspot) {
    int number = hotspot.getNumber();
    return List.of("", "hHotspot" + number).contains(hotspot.getName())
        && hotspot.getDescription().matches("(?i)|no hotspot|hotspot ?" + number)
        && isBlank(hotspot, "name", "description");
  }

  private static boolean isBlank(EObject area, String... except) {
    return area.eClass().getEAllStructuralFeatures().stream()
        .filter(area::eIsSet)
        .map(EStructuralFeature::getName)
        .allMatch(name -> name.equals("number") || List.of(except).contains(name));
  }

  private static BitSet painted(Map<MaskKind, Mask> masks, MaskKind kind) {
    return masks.getOrDefault(kind, new Mask(0, 0)).usedValues();
  }
}
