package org.questwright.lang.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.questwright.edit.things.ThingLists;
import org.questwright.model.game.Game;
import org.questwright.script.source.Token;

/** Recognises the numbers that stand for a room, a view or a sprite, by where they are written. */
public final class Numbers {
  private Numbers() {}

  /** Returns the token at an index as a name, if it is such a number. */
  public static Optional<Name> at(Page page, int index) {
    Token token = page.text().token(index);
    boolean alone = Stream.of(",", ")", ";", "&&", "||").anyMatch(page.text().token(index + 1)::is);
    return parse(token.text())
        .filter(number -> alone)
        .flatMap(
            number ->
                new Operands(page)
                    .wantedAfter(index - 1)
                    .flatMap(
                        wanted ->
                            ThingLists.find(
                                thingsFor(page.analysis().model(), wanted.name()), number)))
        .map(thing -> new Name(page, token.span(), new Meaning.OfThing(thing)));
  }

  static Optional<Integer> parse(String text) {
    return text.matches("\\d{1,9}") ? Optional.of(Integer.parseInt(text)) : Optional.empty();
  }

  /** Returns the things that a parameter or attribute of this name takes the number of. */
  private static List<? extends EObject> thingsFor(Game game, String name) {
    if (name.matches("view|\\w*View")) {
      return game.getViews();
    }
    if (name.matches("room|(Previous)?Room")) {
      return game.getRooms();
    }
    return name.matches("sprite|\\w*Graphic") ? game.getSprites() : List.of();
  }
}
