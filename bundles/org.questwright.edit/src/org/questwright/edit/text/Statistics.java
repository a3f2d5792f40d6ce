package org.questwright.edit.text;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.questwright.edit.Draft;
import org.questwright.edit.Progress;
import org.questwright.edit.script.DialogText;
import org.questwright.edit.script.ScriptText;
import org.questwright.edit.things.ThingKind;
import org.questwright.edit.things.ThingLists;
import org.questwright.edit.things.Titles;
import org.questwright.engine.text.VoiceCue;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Game;
import org.questwright.model.game.GamePackage.Literals;

/** Counts a game's things, lines of script and words, for the Statistics dialog. */
public final class Statistics {
  private Statistics() {}

  /** Returns the figures by their names, in the order for showing. */
  public static Map<String, Long> of(Draft draft, Progress progress) throws InputException {
    Game game = draft.game();
    Map<String, Long> figures = new LinkedHashMap<>();
    EnumSet.range(ThingKind.ROOMS, ThingKind.TRANSLATIONS)
        .forEach(kind -> figures.put(kind.title(), (long) kind.in(game).size()));
    for (EClass type :
        List.of(Literals.ROOM_OBJECT, Literals.HOTSPOT, Literals.CONTROL, Literals.FRAME)) {
      figures.put(
          Titles.ofType(type) + "s", ThingLists.tree(game).filter(type::isInstance).count());
    }
    List<ScriptText> scripts = ScriptText.thatSee(draft, game);
    figures.put(
        "Dialog options",
        scripts.stream()
            .filter(ScriptText::isDialog)
            .flatMap(it -> new DialogText(it.source()).entries().stream())
            .filter(entry -> !entry.isStart())
            .count());
    figures.put(
        "Lines of script",
        scripts.stream().mapToLong(script -> script.source().text().lines().count()).sum());
    List<GameText> gameTexts = GameText.all(draft, progress);
    figures.put(
        "Spoken lines",
        gameTexts.stream().filter(gameText -> gameText.speaker().isPresent()).count());
    figures.put(
        "Words of text",
        gameTexts.stream()
            .mapToLong(gameText -> VoiceCue.of(gameText.text()).text().strip().split("\\s+").length)
            .sum());
    return figures;
  }
}
