package org.questwright.edit.text;

import java.util.List;
import java.util.Optional;
import org.questwright.analysis.flow.GameFlow;
import org.questwright.analysis.flow.Term;
import org.questwright.edit.Draft;
import org.questwright.model.game.GameCharacter;
import org.questwright.script.runtime.catalog.Role;

/**
 * Finds the characters who can be the player, each of whom needs the lines that {@code player}
 * says.
 */
final class Cast {
  private Cast() {}

  /** Returns their script names. If a script chooses one by a variable, that can be anybody. */
  static List<String> players(Draft draft, GameFlow flow) {
    List<Optional<Integer>> chosen =
        flow.uses().stream()
            .filter(use -> use.role() == Role.PLAYS && use.value() != Term.Plain.PLAYER)
            .map(use -> use.value().whole())
            .toList();
    return draft.game().getCharacters().stream()
        .filter(
            character ->
                character == draft.game().getPlayer()
                    || chosen.contains(Optional.empty())
                    || chosen.contains(Optional.of(character.getNumber())))
        .map(GameCharacter::getName)
        .toList();
  }
}
