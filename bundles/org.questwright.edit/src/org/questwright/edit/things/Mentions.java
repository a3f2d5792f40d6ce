package org.questwright.edit.things;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.questwright.dialog.check.Cast;
import org.questwright.dialog.check.Command;
import org.questwright.dialog.check.DialogLine;
import org.questwright.edit.script.DialogText;
import org.questwright.edit.script.ScriptText;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.PropertyDefinition;
import org.questwright.model.game.Room;
import org.questwright.model.game.Sprite;
import org.questwright.script.source.Problems;
import org.questwright.script.source.Span;

/**
 * Finds where scripts and dialogs name a thing. Comments, texts and members of that name do not
 * count.
 */
final class Mentions {
  /** How a thing is spelt. */
  enum Form {
    WORD,
    MACRO,
    QUOTED,
    NUMBER,
    SPEAKER,
    TOPIC
  }

  /** One place that names a thing. */
  record Mention(Span span, Form form) {}

  private static final Set<String> TAKE_A_PROPERTY =
      Set.of("GetProperty", "GetTextProperty", "SetProperty", "SetTextProperty", "GetRoomProperty");
  private static final Set<String> TAKE_A_ROOM =
      Set.of(
          "ChangeRoom",
          "ChangeRoomAutoPosition",
          "NewRoom",
          "NewRoomEx",
          "ResetRoom",
          "HasPlayerBeenInRoom",
          "Room",
          "PreviousRoom");
  private static final Set<String> TAKE_A_SPRITE =
      Set.of(
          "Graphic",
          "NormalGraphic",
          "MouseOverGraphic",
          "PushedGraphic",
          "BackgroundGraphic",
          "HandleGraphic",
          "CursorGraphic",
          "CreateFromExistingSprite");

  private final Game game;
  private final EObject thing;
  private final Optional<String> word;
  private final Optional<String> macro;

  Mentions(Game game, EObject thing) {
    this.game = game;
    this.thing = thing;
    word = Names.word(thing, Names.of(thing));
    // Where a view or another thing has the same spelling, it may be that one that is meant.
    macro =
        Names.macro(thing, Names.of(thing))
            .filter(
                spelling ->
                    Names.visibleWith(game)
                        .filter(other -> other != thing)
                        .flatMap(
                            other ->
                                Stream.concat(
                                    Names.word(other, Names.of(other)).stream(),
                                    Names.macro(other, Names.of(other)).stream()))
                        .noneMatch(spelling::equals));
  }

  List<Mention> in(ScriptText script) {
    List<Mention> found = new ArrayList<>();
    word.ifPresent(it -> script.uses(it).forEach(span -> found.add(new Mention(span, Form.WORD))));
    macro.ifPresent(
        it -> script.uses(it).forEach(span -> found.add(new Mention(span, Form.MACRO))));
    if (thing instanceof PropertyDefinition definition) {
      script
          .after(TAKE_A_PROPERTY)
          .filter(token -> token.text().equalsIgnoreCase('"' + definition.getName() + '"'))
          .forEach(token -> found.add(new Mention(token.span(), Form.QUOTED)));
    } else if (thing instanceof Room || thing instanceof Sprite) {
      script
          .after(thing instanceof Room ? TAKE_A_ROOM : TAKE_A_SPRITE)
          .filter(token -> token.is(number()))
          .forEach(token -> found.add(new Mention(token.span(), Form.NUMBER)));
    }
    if (script.isDialog()
        && (thing instanceof GameCharacter || thing instanceof Dialog || thing instanceof Room)) {
      inDialog(new DialogText(script.source()), found);
    }
    return found;
  }

  private void inDialog(DialogText dialog, List<Mention> found) {
    Cast cast = new Cast(game);
    for (DialogLine line : dialog.lines()) {
      Optional<Command> command = line.command().filter(it -> line.words().size() > 1);
      boolean speech = line.kind() == DialogLine.Kind.SPEECH && !line.words().isEmpty();
      if (!speech && command.isEmpty()) {
        continue;
      }
      Span name = line.words().get(speech ? 0 : 1);
      if (thing instanceof GameCharacter
          && (speech || command.get() == Command.SET_SPEECH_VIEW)
          && cast.character(name, new Problems()).equals(Optional.of(Names.of(thing)))) {
        found.add(new Mention(dialog.inFile(name), Form.SPEAKER));
      } else if (thing instanceof Dialog
          && !speech
          && command.get() == Command.GOTO_DIALOG
          && cast.dialog(name, new Problems()).equals(Lists.number(thing))) {
        found.add(
            new Mention(
                dialog.inFile(name), name.text().matches("\\d+") ? Form.NUMBER : Form.TOPIC));
      } else if (thing instanceof Room
          && !speech
          && command.get() == Command.NEW_ROOM
          && name.text().equals(number())) {
        found.add(new Mention(dialog.inFile(name), Form.NUMBER));
      }
    }
  }

  private String number() {
    return Lists.number(thing).orElseThrow().toString();
  }
}
