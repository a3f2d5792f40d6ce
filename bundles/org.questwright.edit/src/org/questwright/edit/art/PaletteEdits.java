package org.questwright.edit.art;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.questwright.edit.Draft;
import org.questwright.edit.things.ThingLists;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.PaletteSlot;

/**
 * Changes a game's palette. A slot that the game does not list belongs to each room's background.
 */
public record PaletteEdits(Draft draft) {
  public Optional<PaletteSlot> slot(int number) {
    return ThingLists.find(draft.game().getPalette(), number).map(PaletteSlot.class::cast);
  }

  /** Gives slots their colours, and so makes them game-wide, as one edit. */
  public void set(Map<Integer, Integer> colors) throws InputException {
    draft.edit(
        "Change Palette",
        () ->
            colors.forEach(
                (number, rgb) -> {
                  PaletteSlot slot =
                      slot(number).orElseGet(GameFactory.eINSTANCE::createPaletteSlot);
                  slot.setNumber(number);
                  slot.setRed(rgb >> 16 & 0xFF);
                  slot.setGreen(rgb >> 8 & 0xFF);
                  slot.setBlue(rgb & 0xFF);
                  if (slot.eContainer() == null) {
                    ThingLists.insert(draft.game(), slot);
                  }
                }));
  }

  /** Leaves slots to the rooms, as one edit. */
  public void release(Collection<Integer> numbers) throws InputException {
    draft.edit(
        "Change Palette",
        () -> numbers.forEach(number -> slot(number).ifPresent(EcoreUtil::remove)));
  }

  /** Takes the colours of some slots from a palette file, as far as it has them. */
  public void replace(Collection<Integer> numbers, int[] colors) throws InputException {
    set(
        numbers.stream()
            .filter(number -> number < colors.length)
            .collect(Collectors.toMap(number -> number, number -> colors[number])));
  }
}
