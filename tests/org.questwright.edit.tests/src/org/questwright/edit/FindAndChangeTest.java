package org.questwright.edit;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.analysis.GameChecks;
import org.questwright.api.tools.RoomTool;
import org.questwright.compiler.GameCompiler;
import org.questwright.edit.art.ColorNames;
import org.questwright.edit.dialog.DialogGraph;
import org.questwright.edit.dialog.DialogTrial;
import org.questwright.edit.dialog.OptionOrder;
import org.questwright.edit.map.ExitFinder;
import org.questwright.edit.naming.Usages;
import org.questwright.edit.operation.RoomExits;
import org.questwright.edit.operation.SpriteEdits;
import org.questwright.edit.operation.ThingEdits;
import org.questwright.edit.operation.ViewEdits;
import org.questwright.edit.property.ModelProperty;
import org.questwright.edit.room.BuiltInRoomTools;
import org.questwright.edit.room.RoomMask;
import org.questwright.edit.room.Stroke;
import org.questwright.edit.room.ToolSurface;
import org.questwright.edit.search.TextSearch;
import org.questwright.edit.search.ThingFinder;
import org.questwright.edit.things.Titles;
import org.questwright.media.Bitmap;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Cursor;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.Frame;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.GamePackage;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.game.Loop;
import org.questwright.model.game.Panel;
import org.questwright.model.game.Room;
import org.questwright.model.game.RoomObject;
import org.questwright.model.project.MaskKind;
import org.questwright.pathfinding.Point;

/** Searching a game, and the edits that write its scripts. */
public class FindAndChangeTest {
  private static final String QUAY = "rooms/room1/room1.asc";
  private static final String DIALOG = "dialogs/dBarnaby.dialog";

  @Rule public final StarterDraft starter = new StarterDraft();

  @Test
  public void aThingIsFoundByItsNameDescriptionOrNumber() {
    assertEquals(List.of("Room 2"), found("LAMP room", 1));
    assertEquals(List.of("Room 1"), found("room 1", 1));
    assertEquals(List.of("cBarnaby"), found("barnaby", 1));
    assertEquals(List.of("Sprite 105"), found("105", 9));
    assertEquals(List.of("Room 1 › hShop"), found("chandl", 9));
    assertEquals(List.of(), found("no such", 9));
  }

  @Test
  public void wordsAreReplacedInScriptsDialogsAndTheModelAsText() throws Exception {
    TextSearch search = new TextSearch("ferry", false, true, false);
    List<Usages.Use> matches = search.in(starter.draft, Progress.UNSEEN);
    assertEquals(
        List.of(QUAY, DIALOG, "Room 1 › oFerry"),
        matches.stream()
            .map(use -> use.where().replaceFirst(":\\d+", ""))
            .filter(where -> !where.contains("room2"))
            .distinct()
            .toList());

    search.replace(
        starter.draft,
        matches.stream().filter(use -> !use.where().startsWith(DIALOG)).toList(),
        "$1 boat");

    assertTrue(
        starter.text(QUAY).contains("waiting for the $1 boat.")
            && starter.text(QUAY).contains("oFerry.Move"));
    assertEquals("$1 boat", starter.named(RoomObject.class, "oFerry").getDescription());
    assertTrue(starter.text(DIALOG).contains("The ferry's due"));
    assertThrows(
        EditRefusedException.class,
        () -> new TextSearch("(", false, false, true).in(starter.draft, Progress.UNSEEN));
  }

  @Test
  public void aMovedOptionTakesEveryNumberThatMeansIt() throws Exception {
    Dialog dialog = starter.named(Dialog.class, "dBarnaby");
    starter.append(
        QUAY,
        "function Offer(int it) { dBarnaby.SetOptionState(it, eOptionOn); }\n"
            + "function Test() { Offer(2); Wait(2); dBarnaby.GetOptionState(1); }\n");

    OptionOrder.move(starter.draft, dialog, 2, true).apply();

    assertTrue(starter.text(QUAY).endsWith("{ Offer(1); Wait(2); dBarnaby.GetOptionState(2); }\n"));
    assertEquals(
        List.of(
            "@S",
            "@2 \"Why is the lighthouse dark?\"",
            "option-off-forever 2",
            "option-on 1",
            "@1 \"I could light it for you.\" hidden",
            "option-off-forever 1",
            "option-on 3",
            "option-on 4"),
        starter
            .text(DIALOG)
            .lines()
            .filter(line -> line.startsWith("@") || line.startsWith("option"))
            .limit(8)
            .toList());
    assertEquals(List.of(), starter.check());

    starter.append(QUAY, "#define FIRST 1\nfunction More() { Offer(FIRST); }\n");
    assertTrue(
        assertThrows(
                EditRefusedException.class, () -> OptionOrder.move(starter.draft, dialog, 1, false))
            .getMessage()
            .startsWith(QUAY));
  }

  @Test
  public void anExitIsWrittenAndThenIsOnTheMap() throws Exception {
    Room cellar = (Room) ThingEdits.add(starter.draft, starter.game(), GamePackage.Literals.ROOM);

    RoomExits.addAt(starter.draft, starter.room(1), new Point(300, 150), cellar);
    RoomExits.addTo(
        starter.draft,
        ThingEdits.add(starter.draft, cellar, GamePackage.Literals.ROOM_OBJECT),
        starter.room(2));

    assertTrue(
        starter.text(QUAY),
        starter
            .text(QUAY)
            .endsWith("function region1_WalksOnto()\n{\n  player.ChangeRoom(rRoom3);\n}\n"));
    assertEquals(
        1, RoomMask.of(starter.draft, starter.room(1), MaskKind.REGIONS).mask().get(300, 150));
    assertEquals(
        List.of("1 to 2", "1 to 3", "2 to 1", "3 to 2"),
        ExitFinder.in(starter.draft.project()).stream()
            .map(exit -> exit.from() + " to " + exit.to())
            .sorted()
            .toList());
    starter.draft.save();
    assertEquals(
        List.of(),
        new GameChecks()
            .run(starter.draft.project(), GameCompiler.check(starter.draft.project()))
            .warnings());
  }

  @Test
  public void framesAreMovedPastedAndReversed() throws Exception {
    ViewEdits edits = new ViewEdits(starter.draft);
    Loop loop =
        new SpriteEdits(starter.draft)
            .makeView(starter.game().getSprites().subList(1, 5), "Four")
            .getLoops()
            .get(0);
    List<Frame> frames = List.copyOf(loop.getFrames());

    edits.move(frames.subList(0, 2), loop, 3);
    edits.paste(frames.subList(3, 4), loop, 0);
    edits.reverse(frames.subList(0, 3));

    assertEquals(List.of(4, 2, 1, 3, 4), loop.getFrames().stream().map(Frame::getImage).toList());
  }

  @Test
  public void theWandTakesWhatTouchesAndHasNearlyTheColor() throws Exception {
    RoomMask mask = RoomMask.of(starter.draft, starter.room(2), MaskKind.REGIONS);
    Bitmap background = new Bitmap(mask.mask().width(), mask.mask().height());
    IntStream.of(0, 1, 2, 4).forEach(x -> background.set(x, 0, 0xFF808080 + 10 * x));
    background.set(1, 1, 0xFF808080);
    Stroke stroke = new Stroke(mask, 1, new BitSet());

    new BuiltInRoomTools.Wand()
        .paint(
            List.of(new RoomTool.Point(0, 0)),
            new ToolSurface(stroke, mask.mask(), 1, () -> background));

    assertEquals(
        4,
        IntStream.range(0, mask.mask().values().length)
            .filter(at -> mask.mask().values()[at] != 0)
            .count());
    assertEquals(
        List.of(1, 0, 1),
        List.of(mask.mask().get(2, 0), mask.mask().get(4, 0), mask.mask().get(1, 1)));
  }

  private List<String> found(String text, int most) {
    return new ThingFinder(starter.game()).find(text, most).stream().map(Titles::path).toList();
  }

  @Test
  public void aTrialFollowsSpeechAndOptionsAndPassesOverScript() throws InputException {
    Draft draft = starter.draft;
    Dialog dialog = draft.game().getDialogs().get(0);
    draft.edit(
        "Write",
        () ->
            draft.write(
                DIALOG,
                """
                @S
                Barnaby: Evening.
                return
                @1 "Why?"
                  if (game.score > 0)
                Barnaby: Never said.
                option-off-forever 1
                option-on 1
                option-on 2
                return
                @2 "Again" hidden
                goto-dialog dBarnaby
                @3 "Bye"
                stop
                """));
    DialogGraph graph = new DialogGraph(draft);
    DialogTrial trial = new DialogTrial(graph, dialog);
    assertEquals(
        List.of("Why?", "Bye"), trial.options().stream().map(option -> option.text()).toList());
    trial.choose(trial.options().get(0));
    assertEquals(
        List.of("Again", "Bye"), trial.options().stream().map(option -> option.text()).toList());
    trial.choose(trial.options().get(0));
    trial.choose(trial.options().get(1));
    assertEquals(List.of(), trial.options());
    assertEquals(
        List.of(
            "Barnaby: Evening.",
            "player: Why?",
            "player: Again",
            "Barnaby: Evening.",
            "player: Bye"),
        trial.transcript().stream()
            .filter(DialogTrial.Line::spoken)
            .map(DialogTrial.Line::text)
            .toList());
    assertEquals(3, graph.switches(dialog).size());

    draft.edit("Write", () -> draft.write(DIALOG, "@S\ngoto-dialog dBarnaby\n"));
    assertEquals(
        List.of(new DialogTrial.Line("These dialogs lead to each other without end.", false)),
        new DialogTrial(new DialogGraph(draft), dialog).transcript());
  }

  @Test
  public void propertiesShowColoursPicturesAndModesByName() {
    Game game = starter.draft.game();
    Panel panel = GameFactory.eINSTANCE.createPanel();
    game.getGuis().add(panel);
    panel.setBackgroundColor(44664);
    panel.setBorderColor(0);
    assertTrue(
        new ModelProperty(panel, Literals.GUI__BACKGROUND_COLOR)
            .text()
            .matches("Light \\w+ #A.C.C."));
    assertEquals("None", new ModelProperty(panel, Literals.PANEL__BORDER_COLOR).text());
    assertEquals("None", new ModelProperty(panel, Literals.GUI__BACKGROUND_IMAGE).text());
    assertEquals(
        List.of(
            "Black #000000", "Dark blue #000080", "Brown #8B4513", "Yellow #FFFF00", "Red #FF0010"),
        IntStream.of(0, 0x80, 0x8B4513, 0xFFFF00, 0xFF0010).mapToObj(ColorNames::of).toList());
    Cursor open = GameFactory.eINSTANCE.createCursor();
    open.setNumber(8);
    open.setName("Open");
    game.getCursors().add(0, open);
    assertEquals(
        "Cursor Open",
        new ModelProperty(
                game.getPlayer(), game.getPlayer().eClass().getEStructuralFeature("onMode8"))
            .label());
  }
}
