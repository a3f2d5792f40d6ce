package org.questwright.workbench;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.edit.things.ThingLists;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.Frame;
import org.questwright.model.game.View;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.session.OpenGames;

/**
 * Follows docs/tutorial.md with the real mouse and keyboard, from an empty game to playing it. With
 * {@code -Dquestwright.screenshots=DIR} it takes the tutorial's pictures.
 */
public class TutorialTest {
  private static final Path ART = Path.of("../../docs/tutorial");
  private static final String TITLE = "Lamp Key";
  private static final int WREN = 7;
  private static final int BARNABY = WREN + 27;
  private static final int KEY = BARNABY + 1;

  /** Not the tutorial's: it tells the test how the game stands, whenever that changes. */
  private static final String PROBE =
      """
      String told;
      function repeatedly_execute_always() {
        String now = String.Format("room %d, mode %d, keys %d, free %d, asked %d.", player.Room, mouse.Mode,
          player.InventoryQuantity[iKey.ID], IsInterfaceEnabled(), dBarnaby.HasOptionBeenChosen(1));
        if (told == null || told != now) System.Log(5, now);
        told = now;
      }
      """;

  @Rule public final Workbench workbench = new Workbench();

  private OpenGame game;

  @Test
  public void makesAndPlaysAGameWithMouseAndKeyboard() throws Exception {
    startEmpty();
    makeRooms();
    importSprites();
    makeCharacters();
    makeKey();
    makeDialog();
    makeBar();
    play();
  }

  private void startEmpty() throws InputException {
    RealInput.keys("ctrl+n");
    Shell wizard = Author.dialog("New Game");
    RealInput.type(TITLE + "\t");
    RealInput.keys("Down");
    Author.press(wizard, "Finish");
    game = OpenGames.of(workbench.presented("lamp-key"));
    Author.awaitEditor("Room 1");
  }

  private void makeRooms() {
    setBackground("quay.png");
    Author.layer("Walkable Areas");
    Author.tool("Rectangle");
    RealInput.drag(Author.pixel(8, 130), Author.pixel(312, 172));
    Author.layer("Hotspots");
    RealInput.drag(Author.pixel(58, 80), Author.pixel(80, 126));
    Author.awaitProperties("Room 1 › hHotspot1");
    Author.set("Name", "hDoor");
    Author.tool("Select");
    RealInput.chooseAt(Author.pixel(70, 134), "Put Walk-to Point Here");
    screenshot("room");

    add("Rooms", "Room", "rLamp");
    setBackground("lamp-room.png");
    Author.layer("Walkable Areas");
    Author.tool("Polygon");
    Stream.of(Author.pixel(50, 142), Author.pixel(280, 142), Author.pixel(305, 172))
        .forEach(RealInput::click);
    RealInput.doubleClick(Author.pixel(20, 172));
    Ui.until(
        "the floor",
        () ->
            game.draft()
                .mask("rooms/rLamp/walkable.png")
                .filter(mask -> mask.get(160, 160) == 1)
                .isPresent());
  }

  private void setBackground(String file) {
    Author.toolMenu("Backgrounds", "Replace…");
    RealInput.pickFile("Replace Background", ART.resolve(file));
    Ui.until(
        "the background",
        () ->
            game.draft().undoLabel().equals(Optional.of("Replace Background"))
                && Ui.display().getActiveShell() == MainWindow.shell());
  }

  private void importSprites() {
    Author.open("Sprites", TITLE, "Sprites");
    for (String file : List.of("wren.png", "barnaby.png", "key.png")) {
      int before = Ui.get(() -> game.model().getSprites().size());
      Author.tool("Import…");
      RealInput.pickFile("Import Sprites", ART.resolve(file));
      Shell dialog = Author.dialog("Import Sprites");
      if (file.equals("wren.png")) {
        RealInput.keys("ctrl+a");
        RealInput.type("9\t3\t");
        Author.awaitLabel("27 sprites");
        screenshot("sprites");
      }
      Author.press(dialog, "Import");
      Ui.until("the sprites", () -> game.model().getSprites().size() > before);
    }
  }

  private void makeCharacters() {
    View walks = newView("WrenWalks");
    addFrames(walks, 0, WREN, 9);
    addFrames(walks, 2, WREN + 9, 9);
    addFrames(walks, 3, WREN + 18, 9);
    RealInput.click(Author.tile(walks.getLoops().get(1)));
    Author.toolMenu("Mirror", "Loop 2 (right)");
    Ui.until(
        "the mirrored loop",
        () -> walks.getLoops().get(1).getFrames().stream().filter(Frame::isFlipped).count() == 9);
    screenshot("view");
    addFrames(newView("BarnabySits"), 0, BARNABY, 1);

    Author.open("cEgo", TITLE, "Characters", "cEgo");
    Author.pick("Normal view", "WrenWalks");
    add("Characters", "Character", "cBarnaby");
    Author.pick("Normal view", "BarnabySits");
    Author.open("Room 1", TITLE, "Rooms", "Room 1");
    Author.layer("cBarnaby");
    RealInput.drag(Author.pixel(170, 108), Author.pixel(280, 100));
    Ui.until("Barnaby to move", () -> game.model().getCharacters().get(1).getX() == 270);
  }

  private View newView(String name) {
    add("Views", "View", name);
    return Ui.get(() -> game.model().getViews().get(game.model().getViews().size() - 1));
  }

  private void addFrames(View view, int loop, int first, int count) {
    RealInput.doubleClick(Author.tile(view.getLoops().get(loop)));
    Shell picker = Author.dialog("Add Frames");
    RealInput.click(sprite(first));
    RealInput.clickWith("shift", sprite(first + count - 1));
    Author.press(picker, "OK");
    Ui.until("the frames", () -> view.getLoops().get(loop).getFrames().size() == count);
  }

  private void makeKey() {
    add("Inventory", "Inventory Item", "iKey");
    Author.tool("Choose Picture");
    chooseSprite("Image", KEY);
    Author.open("Room 1", TITLE, "Rooms", "Room 1");
    RealInput.chooseAt(Author.pixel(200, 165), "New Object");
    chooseSprite("New Object", KEY);
    Author.awaitProperties("Room 1 › oObject1");
    Author.set("Name", "oKey");
    Author.handle(
        "Interact",
        "room1.asc",
        "player.Walk(oKey.X, oKey.Y, eBlock);\noKey.Visible = false;\nplayer.AddInventory(iKey);");
    screenshot("event");
    Author.open("Room 1", TITLE, "Rooms", "Room 1");
    Author.layer("hDoor");
    Author.handle("Use inventory", "room1.asc", "player.ChangeRoom(rLamp, 88, 160);");
  }

  private void makeDialog() {
    RealInput.chooseAt(Author.row(TITLE, "Dialogs"), "New Dialog…");
    Author.answer("New Dialog", "dBarnaby");
    Author.awaitEditor("Dialogs");
    Dialog dialog = Ui.get(() -> game.model().getDialogs().get(0));
    for (String option : List.of("Where is the key?", "Goodbye.")) {
      Author.tool("New Option");
      Author.answer("New Option", option);
    }
    RealInput.chooseAt(Author.inDiagram(dialog, 150, 3), "Then", "Stop");
    RealInput.doubleClick(Author.inDiagram(dialog, 150, 2));
    Author.awaitEditor("dBarnaby.dialog");
    RealInput.type("\nBarnaby: I dropped it.");
    Author.open("cBarnaby", TITLE, "Characters", "cBarnaby");
    Author.handle("Talk", "GlobalScript.asc", "dBarnaby.Start();");
    Author.open("Dialogs", TITLE, "Dialogs", "dBarnaby");
    screenshot("dialog");
  }

  private void makeBar() {
    add("GUIs", "GUI", "gBar");
    Author.set("Width", 320);
    Author.set("Height", 26);
    Author.tool("Add Inventory Window");
    RealInput.drag(Author.pixel(6, 3), Author.pixel(240, 24));
    Author.awaitProperties("gBar › invWindow1");
    Author.set("Item height", 20);
    Author.tool("Add Button");
    RealInput.click(Author.pixel(254, 5));
    Author.awaitProperties("gBar › Button1");
    Author.set("Name", "btnQuit");
    Author.set("Text", "Quit");
    screenshot("gui");
    Author.handle("Click", "GlobalScript.asc", "QuitGame(0);");
  }

  private void play() throws Exception {
    TextEditorDriver script =
        TextEditorDriver.active(game.project().getFile(GlobalScriptDriver.GLOBAL));
    script.replace(script.text().length(), 0, PROBE);
    RealInput.keys("F5");
    GameLog log = GameLog.next();
    assertEquals(List.of(), Workbench.problems(game.project()));
    GameWindow window = GameWindow.titled(TITLE);
    log.awaitLast("room 1, mode 0, keys 0, free 1");
    turnCursor(window, log, 1, 2);
    window.click(212, 152);
    log.awaitLast("mode 2, keys 1, free 1");
    turnCursor(window, log, 3);
    window.click(270, 120);
    converse(window, log);
    turnCursor(window, log, 0, 1, 2);
    window.click(18, 12);
    log.awaitLast("mode 4");
    screenshot("play");
    window.click(70, 100);
    log.awaitLast("room 2, mode 4, keys 1, free 1");
    window.click(280, 12);
    assertEquals(0, log.exitStatus());
  }

  /**
   * Chooses each option. A click that comes during speech only skips it, so the clicks are
   * repeated.
   */
  private static void converse(GameWindow window, GameLog log) {
    for (int tries = 0; !log.last().contains("asked 1"); tries++) {
      chooseOption(window, 183, tries);
    }
    for (int tries = 0; !log.last().contains("free 1"); tries++) {
      chooseOption(window, 194, tries);
    }
  }

  private static void chooseOption(GameWindow window, int y, int tries) {
    assertTrue("the conversation does not go on", tries < 40);
    window.click(20, y);
    RealInput.pause(Duration.ofMillis(700));
  }

  private static void turnCursor(GameWindow window, GameLog log, int... modes) {
    for (int mode : modes) {
      window.click(160, 60, 3);
      log.awaitLast("mode " + mode);
    }
  }

  private static void add(String kind, String type, String name) {
    RealInput.chooseAt(Author.row(TITLE, kind), "New " + type + "…");
    Author.answer("New " + type, name);
    Author.awaitEditor(name);
  }

  private void chooseSprite(String purpose, int number) {
    Shell picker = Author.dialog("Choose a Sprite: " + purpose);
    RealInput.doubleClick(sprite(number));
    Author.closed(picker);
  }

  private Callable<Point> sprite(int number) {
    return Author.tile(
        Ui.get(() -> ThingLists.find(game.model().getSprites(), number).orElseThrow()));
  }

  private static void screenshot(String name) {
    String folder = System.getProperty("questwright.screenshots");
    if (folder != null) {
      // The tests' own plug-in has a tool, which readers do not have.
      Ui.run(
          () ->
              Ui.all(MainWindow.shell(), ToolBar.class)
                  .flatMap(bar -> Stream.of(bar.getItems()))
                  .filter(tool -> tool.getText().equals("Confetti"))
                  .toList()
                  .forEach(ToolItem::dispose));
      RealInput.pause(Duration.ofSeconds(1));
      Ui.run(
          () -> {
            Rectangle window = MainWindow.shell().getBounds();
            Image picture = new Image(Ui.display(), window.width, window.height);
            GC screen = new GC(Ui.display());
            screen.copyArea(picture, window.x, window.y);
            screen.dispose();
            ImageLoader file = new ImageLoader();
            file.data = new ImageData[] {picture.getImageData()};
            file.save(Path.of(folder, "tutorial-" + name + ".png").toString(), SWT.IMAGE_PNG);
            picture.dispose();
          });
    }
  }
}
