package org.questwright.edit.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.questwright.dialog.check.DialogLine;
import org.questwright.dialog.check.NameLookup;
import org.questwright.edit.Draft;
import org.questwright.edit.Progress;
import org.questwright.edit.script.DialogText;
import org.questwright.edit.script.ScriptText;
import org.questwright.edit.things.ThingLists;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.Game;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.game.Interactive;
import org.questwright.model.game.Message;
import org.questwright.model.game.Thing;
import org.questwright.model.store.StoredModel;
import org.questwright.model.translation.TranslationFile;
import org.questwright.script.source.Problems;
import org.questwright.script.source.Span;
import org.questwright.script.source.Token;

/**
 * A text of the game that the player may see or hear, with the place where it is written.
 *
 * @param text as a script would spell it between its quote marks
 * @param speaker the script name of who says it, or "narrator", if it is speech
 * @param place the start of the text in a script or dialog, or else
 * @param holder the thing of the model that holds it
 * @param ofPlayer whether whoever is the player says it; the speaker is then the first player
 */
record GameText(
    String text,
    String origin,
    Optional<String> speaker,
    Optional<Span> place,
    Optional<EObject> holder,
    boolean ofPlayer) {
  static final String NARRATOR = "narrator";

  private static final String PLAYER = "player";

  private static final Pattern FILE_NAME =
      Pattern.compile(
          "(?i)[\\w$%/\\\\.*-]*[\\w%*]\\.[a-z][a-z0-9]{1,3}(?<![a-z]\\.(?-i)[A-Z][a-z]{1,3})|\\$\\w+\\$\\S*");
  private static final Pattern NO_WORDS =
      Pattern.compile("%[-+0#]*\\d*(\\.\\d+)?[a-zA-Z]|@\\w+@|\\\\[nrt]");

  private static final Set<String> TAKE_NO_PROSE =
      Set.of(
          "GetProperty",
          "GetTextProperty",
          "SetProperty",
          "SetTextProperty",
          "GetRoomProperty",
          "DoOnceOnly",
          "Open",
          "Exists",
          "PlayVideo");

  /** Returns all of a game's texts, in the order of its files. */
  static List<GameText> all(Draft draft, Progress progress) throws InputException {
    Game game = draft.game();
    List<GameText> gameTexts = new ArrayList<>();
    List<ScriptText> scripts = ScriptText.thatSee(draft, game);
    for (int index = 0; index < scripts.size(); index++) {
      progress.at(index, scripts.size());
      if (scripts.get(index).isDialog()) {
        ofDialog(game, new DialogText(scripts.get(index).source()), gameTexts);
      }
      ofScript(game, scripts.get(index), gameTexts);
    }
    ThingLists.tree(game).forEach(object -> ofModel(object, gameTexts));
    gameTexts.removeIf(gameText -> gameText.text().codePoints().noneMatch(Character::isLetter));
    return gameTexts;
  }

  /** Returns all texts, with the speakers that their calls lead to. This checks the whole game. */
  static List<GameText> withSpeakers(
      Draft draft, Map<Location, Optional<String>> speakers, Progress progress)
      throws InputException {
    return all(draft, progress).stream()
        .map(
            text ->
                text.literal()
                    .map(speakers::get)
                    .map(name -> text.saidBy(draft.game(), name))
                    .orElse(text))
        .toList();
  }

  /** Tells whether it is for translators: no file's name, and more than placeholders. */
  boolean isProse() {
    // Most texts have a space and no placeholder, and need neither pattern.
    boolean marked = text.indexOf('%') >= 0 || text.indexOf('@') >= 0 || text.indexOf('\\') >= 0;
    return (text.indexOf(' ') >= 0 || !FILE_NAME.matcher(text).matches())
        && (marked ? NO_WORDS.matcher(text).replaceAll("") : text)
            .codePoints()
            .anyMatch(Character::isLetter);
  }

  Optional<Message> message() {
    return holder.filter(Message.class::isInstance).map(Message.class::cast);
  }

  /** Returns the text as the player reads it. */
  String plain() {
    return text.indexOf('\\') < 0 ? text : TranslationFile.unescaped(text);
  }

  /** Returns the place with the quote marks around it, as the checker knows a text in a script. */
  Optional<Location> literal() {
    return place.map(
        inside ->
            new Span(
                    inside.source(),
                    inside.start() - 1,
                    Math.min(inside.end() + 1, inside.source().text().length()))
                .location());
  }

  static String escaped(String plain) {
    return plain.replaceAll("\\\\(?!\\[)|\"", "\\\\$0").replaceAll("\\R", "\\\\n");
  }

  private static void ofScript(Game game, ScriptText script, List<GameText> gameTexts) {
    for (int index = 0; index < script.tokens().size(); index++) {
      Token token = script.token(index);
      boolean argument = script.token(index - 1).is("(");
      if (token.kind() == Token.Kind.LITERAL
          && token.text().startsWith("\"")
          && !(argument && TAKE_NO_PROSE.contains(script.token(index - 2).text()))) {
        boolean said =
            argument && script.token(index - 2).is("Say") && script.token(index - 3).is(".");
        Span inside = new Span(script.source(), token.span().start() + 1, token.span().end() - 1);
        gameTexts.add(
            at(inside.text(), inside)
                .saidBy(
                    game, said ? Optional.of(script.token(index - 4).text()) : Optional.empty()));
      }
    }
  }

  private static void ofDialog(Game game, DialogText dialog, List<GameText> gameTexts) {
    NameLookup cast = new NameLookup(game);
    for (DialogText.Entry entry : dialog.entries()) {
      List<Span> words = entry.lines().get(0).words();
      if (!entry.option().text().isEmpty()) {
        Span quoted = words.get(1);
        gameTexts.add(
            at(
                    escaped(entry.option().text()),
                    new Span(dialog.source(), quoted.start() + 1, quoted.end()))
                .saidBy(game, entry.option().said() ? Optional.of(PLAYER) : Optional.empty()));
      }
      for (DialogLine line : entry.lines()) {
        if (line.kind() == DialogLine.Kind.SPEECH && !line.words().isEmpty()) {
          Span name = line.words().get(0);

          gameTexts.add(
              at(escaped(line.said().text()), line.said())
                  .saidBy(
                      game,
                      name.text().equalsIgnoreCase(NARRATOR)
                          ? Optional.of(NARRATOR)
                          : cast.character(name, new Problems())));
        }
      }
    }
  }

  private static void ofModel(EObject object, List<GameText> gameTexts) {
    EStructuralFeature feature =
        object instanceof Interactive
            ? Literals.INTERACTIVE__DESCRIPTION
            : object.eClass().getEStructuralFeature("text");
    if (feature != null) {
      Optional<Message> message =
          Optional.of(object).filter(Message.class::isInstance).map(Message.class::cast);
      gameTexts.add(
          new GameText(
              escaped((String) object.eGet(feature)),
              StoredModel.fileOf(object),
              message.map(Message::getSpeaker).map(Thing::getName),
              Optional.empty(),
              Optional.of(object),
              false));
    }
  }

  private static GameText at(String text, Span place) {
    return new GameText(
        text,
        place.source().file() + ":" + place.line(),
        Optional.empty(),
        Optional.of(place),
        Optional.empty(),
        false);
  }

  /** Returns the same text as said by a character, or by "player". */
  GameText saidBy(Game game, Optional<String> name) {
    return new GameText(
        text,
        origin,
        name.flatMap(it -> it.equals(NARRATOR) ? name : character(game, it)),
        place,
        holder,
        name.equals(Optional.of(PLAYER)));
  }

  private static Optional<String> character(Game game, String name) {
    return name.equals(PLAYER)
        ? Optional.ofNullable(game.getPlayer()).map(Thing::getName)
        : game.getCharacters().stream().map(Thing::getName).filter(name::equals).findFirst();
  }
}
