package org.questwright.lang.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.questwright.edit.things.ThingLists;
import org.questwright.model.game.Game;
import org.questwright.script.source.Token;

/** Recognises the numbers that stand for a room, a view or a sprite, by where they are written. */
public final class ThingNumbers {
  private ThingNumbers() {}

  /** Returns the token at an index as a name, if it is such a number. */
  public static Optional<NameOccurrence> at(ScriptDocument document, int index) {
    Token token = document.text().token(index);
    boolean alone =
        Stream.of(",", ")", ";", "&&", "||").anyMatch(document.text().token(index + 1)::is);
    return parse(token.text())
        .filter(number -> alone)
        .flatMap(
            number ->
                new OperandResolver(document)
                    .expectedAfter(index - 1)
                    .flatMap(
                        wanted ->
                            ThingLists.find(
                                thingsFor(document.analysis().model(), wanted.name()), number)))
        .map(thing -> new NameOccurrence(document, token.span(), new Referent.OfThing(thing)));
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
