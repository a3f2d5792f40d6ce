package org.questwright.workbench;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.edit.room.RoomMask;
import org.questwright.media.Mask;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Room;
import org.questwright.model.game.RoomObject;
import org.questwright.model.project.MaskKind;
import org.questwright.ui.editor.GameEditor;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.session.OpenGames;

/** The room editor, under the real mouse and keyboard. */
public class RoomEditorTest {
  @Rule public final Workbench workbench = new Workbench();

  private OpenGame game;
  private Room room;

  @Before
  public void openTheLampRoom() throws InputException {
    game = OpenGames.of(workbench.newGame("Rooms"));
    room = game.model().getRooms().get(1);
    Author.open("Room 2", "Rooms", "Rooms", "Room 2");
  }

  /** As at the workbench's start, where the last run's editors are made before the window shows. */
  @Test
  public void anEditorOfAHiddenWindowIsFilledLater() {
    IEditorPart open = Ui.get(() -> Ui.page().getActiveEditor());
    IEditorInput input = open.getEditorInput();
    String id = open.getSite().getId();
    Ui.run(() -> Ui.page().closeAllEditors(false));

    GameEditor editor =
        Ui.get(
            () -> {
              MainWindow.shell().setVisible(false);
              try {
                GameEditor made = (GameEditor) Ui.page().openEditor(input, id);
                assertTrue(made.isReading() && made.showsRoom());
                return made;
              } finally {
                MainWindow.shell().setVisible(true);
              }
            });

    Ui.until("the room", () -> !editor.isReading() && editor.getTitle().equals("Room 2"));
    ViewReader.inView("Layers", "oCan");
  }

  @Test
  public void dragsAndNudgesAnObjectAndUndoesItAfterASave() throws Exception {
    Path file = workbench.folder("rooms").resolve("rooms/room2/room2.qw");
    String original = Files.readString(file);
    RoomObject can = room.getObjects().get(0);
    RealInput.drag(Author.pixel(248, 117), Author.pixel(218, 137));
    RealInput.keys("Right", "shift+Up");
    Ui.until(
        "the can to move",
        () -> can.getX() == 211 && can.getY() == 132 && Ui.page().getActiveEditor().isDirty());
    RealInput.keys("ctrl+s");
    Ui.until(
        "the save",
        () -> Files.readString(file).contains("x = 211") && !Ui.page().getActiveEditor().isDirty());
    RealInput.keys("ctrl+z", "ctrl+z", "ctrl+z", "ctrl+s");
    Ui.until("the old file", () -> Files.readString(file).equals(original));
    RealInput.keys("ctrl+y");
    Ui.until("the redo", () -> can.getX() == 210);
  }

  @Test
  public void problemsLeaveTheirHeightToARoomUntilTheyAreUsed() {
    Ui.until("the views below to fold", () -> bottomTabs().getSize().y < 60);

    RealInput.click(() -> bottomTabs().toDisplay(40, 12));

    Ui.until("them to unfold", () -> bottomTabs().getSize().y > 100);
  }

  private static CTabFolder bottomTabs() {
    return Ui.all(MainWindow.shell(), CTabFolder.class)
        .filter(
            tabs -> Stream.of(tabs.getItems()).anyMatch(tab -> tab.getText().equals("Problems")))
        .findFirst()
        .orElseThrow();
  }

  @Test
  public void dragsEdgesBaselinesAndWalkToPointsButNothingLocked() {
    RealInput.drag(Author.pixel(0, 60), Author.pixel(30, 64));
    Ui.until("the edge", () -> room.getLeftEdge() == 30);
    Author.layer("oCan");
    RealInput.drag(Author.pixel(234, 122), Author.pixel(234, 150));
    Ui.until("the object's baseline", () -> room.getObjects().get(0).getBaseline() == 150);
    Author.layer("Walk-behinds");
    RealInput.drag(Author.pixel(100, 140), Author.pixel(100, 130));
    Ui.until("the baseline", () -> room.getWalkBehinds().get(0).getBaseline() == 130);
    Author.layer("hLamp");
    RealInput.drag(Author.pixel(121, 145), Author.pixel(141, 165));
    Ui.until("the walk-to point", () -> room.getHotspots().get(1).getWalkToX() == 141);

    RealInput.click(Author.cell("Objects", 2, 1));
    RealInput.drag(Author.pixel(248, 117), Author.pixel(200, 100));
    assertEquals(240, (int) Ui.get(room.getObjects().get(0)::getX));
  }

  @Test
  public void paintsWithEachToolAndUndoesStrokeByStroke() {
    Author.layer("Regions");
    Author.tool("Line");
    RealInput.drag(Author.pixel(100, 0), Author.pixel(100, 199));
    Author.tool("Fill");
    RealInput.click(Author.pixel(20, 20));
    Author.tool("Brush");
    RealInput.drag(Author.pixel(200, 50), Author.pixel(260, 50));
    Author.tool("Eraser");
    RealInput.click(Author.pixel(230, 50));
    awaitRegions("1, 1, 1, 0");
    RealInput.keys("ctrl+z");
    awaitRegions("1, 1, 1, 1");
    RealInput.keys("ctrl+z", "ctrl+z");
    awaitRegions("1, 0, 0, 0");
    RealInput.keys("ctrl+z", "ctrl+z");
    Ui.until("a clean game", () -> !game.isDirty());
  }

  @Test
  public void aStrokeOnALargeMaskRedrawsOnlyWhereItIs() {
    assertTrue(PaintingCost.on(game).largestRedrawn() < 0.01);
  }

  @Test
  public void showsTheScaleUnderTheCursor() {
    Ui.run(
        () ->
            game.edit(
                "Scale",
                () -> {
                  room.getWalkableAreas().get(0).setFarScale(50);
                  room.getWalkableAreas().get(0).setNearScale(50);
                }));
    Author.tool("Try Walking");
    RealInput.click(Author.pixel(88, 153));
    RealInput.point(Author.pixel(272, 153));
    Author.awaitStatus("272, 153: scale 50%");
    RealInput.point(Author.pixel(10, 10));
    Author.awaitStatus("10, 10: not walkable");
  }

  @Test
  public void playsFromWhereItIsAsked() throws Exception {
    TextEditorDriver script =
        TextEditorDriver.open(game.project().getFile("rooms/room2/room2.asc"));
    script.setText(
        script
            .text()
            .replaceFirst(
                "function room_Load\\(\\)\\s*\\{",
                "$0 System.Log(5, \"at %d, %d.\", player.x, player.y);"));
    Author.open("Room 2", "Rooms", "Rooms", "Room 2");
    RealInput.chooseAt(Author.pixel(200, 160), "Play from Here");
    GameLog.next().await("at 200, 160.");
  }

  @Test
  public void refusesAMaskOfTheWrongSize() throws Exception {
    Path file = Files.write(workbench.folder("small.png"), Images.toPng(new Mask(8, 8)));
    Author.toolMenu("Masks", "Regions", "Import…");
    RealInput.pickFile("Import Mask", file);
    assertTrue(
        DialogWindow.dismiss("Cannot Do That")
            .endsWith(
                "small.png: the image is 8 × 8 pixels, but the room's background is 320 × 200"));
    assertFalse(Ui.get(game::isDirty));
  }

  private void awaitRegions(String expected) {
    Ui.until(
        "the regions " + expected,
        () -> {
          Mask mask = RoomMask.of(game.draft(), room, MaskKind.REGIONS).mask();
          return expected.equals(
              IntStream.of(100, 5, 210, 230)
                  .mapToObj(x -> "" + mask.get(x, 50))
                  .collect(Collectors.joining(", ")));
        });
  }
}
