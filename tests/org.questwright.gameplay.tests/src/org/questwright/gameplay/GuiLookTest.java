package org.questwright.gameplay;

import static java.util.Objects.requireNonNull;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertSame;

import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.questwright.media.Bitmap;
import org.questwright.model.game.Alignment;
import org.questwright.model.game.Button;
import org.questwright.model.game.DisabledGuiStyle;
import org.questwright.model.game.GuiAlphaStyle;
import org.questwright.model.game.GuiVisibility;
import org.questwright.model.game.Label;
import org.questwright.model.game.Panel;
import org.questwright.model.game.Resolution;
import org.questwright.model.game.TextWindow;
import org.questwright.render.DrawList;
import org.questwright.render.Texture;

/** How GUIs are drawn. */
public class GuiLookTest {
  private static final int GREY = 0x505050;

  private final TestGame game = TestGuis.add(new TestGame());
  private final Panel panel = (Panel) game.game.getGuis().get(0);

  private Play start(String statements) {
    return game.onStart("gPanel.Visible = true;" + statements).start().finish().ticks(1);
  }

  @Test
  public void disabledControlsAreGreyedOut() {
    game.settings.setDisabledGuiStyle(DisabledGuiStyle.GREY_OUT);
    try (Play play = start("DisableInterface(); game.inventory_greys_out = 1;")) {
      assertEquals(
          List.of(GREY, TestGame.RED, GREY),
          List.of(play.pixel(80, 40), play.pixel(81, 40), play.pixel(120, 95)));
      assertEquals("none", play.bounds(TestGuis.BUTTON_TEXT));
    }
  }

  @Test
  public void disabledControlsAreHidden() {
    game.settings.setDisabledGuiStyle(DisabledGuiStyle.HIDE_CONTROLS);
    try (Play play = start("bIcon.Enabled = false;")) {
      assertEquals(TestGuis.PANEL, play.pixel(80, 40));
      assertEquals("30,70 15x5", play.bounds(TestGuis.LABEL_TEXT));
      play.world().interfaceLocks++;
      assertEquals("none", play.ticks(1).bounds(TestGuis.LABEL_TEXT));
    }
  }

  @Test
  public void disabledControlsLookTheSameButForTheCaret() {
    game.settings.setDisabledGuiStyle(DisabledGuiStyle.UNCHANGED);
    try (Play play = start("")) {
      assertEquals(TestGuis.TYPED_TEXT, play.pixel(34, 107));
      play.world().interfaceLocks++;
      assertEquals(
          List.of(TestGame.RED, TestGuis.PANEL),
          List.of(play.ticks(1).pixel(80, 40), play.pixel(34, 107)));
    }
  }

  @Test
  public void onlyPersistentGuisStayWhileAScriptBlocks() {
    game.settings.setDisabledGuiStyle(DisabledGuiStyle.HIDE_GUIS);
    TestGuis.panel(game, "gStays", 0, 190, 10, 10, 4).setVisibility(GuiVisibility.PERSISTENT);
    try (Play play =
        game.onStart("gPanel.Visible = true; gStays.Visible = true; Wait(20);").start().ticks(5)) {
      assertEquals("none", play.bounds(TestGuis.PANEL));
      assertEquals("0,190 10x10", play.bounds(0xA00000));
      assertEquals(TestGuis.PANEL, play.finish().ticks(1).pixel(25, 35));
    }
  }

  @Test
  public void inTheClassicStyleControlsAreAsTranslucentAsTheBackground() {
    Bitmap glass = new Bitmap(65, 50);
    Arrays.fill(glass.pixels(), 0x80000000);
    panel.setBackgroundImage(game.addSprite(glass));
    game.game.getSprites().get(panel.getBackgroundImage()).setAlphaChannel(true);
    game.settings.setGuiAlphaStyle(GuiAlphaStyle.CLASSIC);
    try (Play play = start("")) {
      assertEquals(
          List.of(0x901820, TestGame.RED), List.of(play.pixel(84, 42), play.pixel(85, 42)));
    }
  }

  @Test
  public void labelsAndButtonsAlignTheirText() {
    ((Label) panel.getControls().get(2)).setAlignment(Alignment.TOP_RIGHT);
    ((Button) panel.getControls().get(0)).setAlignment(Alignment.BOTTOM_LEFT);
    try (Play play = start("")) {
      assertEquals("74,70 15x5", play.bounds(TestGuis.LABEL_TEXT));
      assertEquals("32,45 7x5", play.bounds(TestGuis.BUTTON_TEXT));
    }
  }

  @Test
  public void macrosFollowTheGame() {
    game.settings.setMaximumScore(100);
    try (Play play =
        start(
            "lNote.Width = 190; lNote.Text ="
                + " \"@score@@TOTALSCORE@@ScoreText@@GAMENAME@@other@\";")) {
      assertEquals(
          labelOf("0" + "100" + "0 of 100" + "Test" + "@other@"), play.bounds(TestGuis.LABEL_TEXT));
      play.world().variables.score = 25;
      play.world().options.title = "$1.00";
      assertEquals(
          labelOf("25" + "100" + "25 of 100" + "$1.00" + "@other@"),
          play.ticks(1).bounds(TestGuis.LABEL_TEXT));
    }
  }

  @Test
  public void aLabelNamesWhatTheMouseIsOn() {
    try (Play play = start("lNote.Text = \"@OVERHOTSPOT@\"; player.AddInventory(iKey);")) {
      assertEquals(labelOf("Door"), play.point(150, 25).bounds(TestGuis.LABEL_TEXT));
      assertEquals("none", play.point(175, 35).bounds(TestGuis.LABEL_TEXT));
      assertEquals(labelOf("Key"), play.point(125, 100).bounds(TestGuis.LABEL_TEXT));
      play.world().interfaceLocks++;
      assertEquals("none", play.ticks(1).bounds(TestGuis.LABEL_TEXT));
    }
  }

  @Test
  public void aGuiIsPaintedAgainOnlyWhenItWouldDiffer() {
    try (Play play =
        start("lNote.Text = \"@SCORE@\"; lRows.AddItem(\"a\"); player.AddInventory(iKey);")) {
      Texture texture = picture(play);
      int version = texture.version();
      play.world().guis.get(0).x++;
      play.point(25, 35).ticks(5);
      assertSame(texture, picture(play));
      assertEquals(version, texture.version());
      play.world().variables.score++;
      play.ticks(5);
      assertEquals(version + 1, picture(play).version());
    }
  }

  @Test
  public void aTextWindowStaysTheSameGuiWhenAnotherIsDeleted() {
    TextWindow window = TestGame.named(TestGame.MAKE.createTextWindow(), 2, "gWindow");
    window.setBackgroundColor(5);
    game.game.getGuis().add(window);
    game.settings.setTextWindow(window);
    game.game.getGuis().remove(panel);
    try (Play play =
        game.onStart("Expect(gWindow.ID, 2); Expect(Game.GUICount, 3); Display(\"Hi\");")
            .start()
            .ticks(3)) {
      assertNotEquals("none", play.bounds(0xA000A0));
    }
  }

  @Test
  public void scriptsWithLowResolutionCoordinatesCountInPairsOfPixels() {
    game.settings.setWidth(640);
    game.settings.setHeight(400);
    game.settings.setLowResCoordinates(true);
    game.room(1).setResolution(Resolution.LOW_RES);
    try (Play play =
        start(
            """
            Expect(gPanel.X, 10); Expect(wItems.ItemWidth, 15);
            gModal.SetPosition(200, 100); gModal.SetSize(10, 5); gModal.Visible = true;
            Expect(GetGUIAt(209, 104), 1);\
            """)) {
      assertEquals("400,200 20x10", play.bounds(TestGuis.MODAL));
      assertEquals(0xFFFF50, play.pixel(21, 31));
    }
  }

  private static String labelOf(String text) {
    return "30,70 " + (4 * text.length() - 1) + "x5";
  }

  private static Texture picture(Play play) {
    DrawList frame = new DrawList(320, 200);
    play.services().guis().drawGuis(frame);
    return requireNonNull(frame.get(0).texture());
  }
}
