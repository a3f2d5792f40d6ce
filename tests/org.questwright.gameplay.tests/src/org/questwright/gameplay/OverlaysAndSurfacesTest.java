package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.questwright.media.Bitmap;
import org.questwright.model.game.Font;
import org.questwright.model.game.OutlineStyle;
import org.questwright.model.game.Panel;
import org.questwright.model.game.SpriteAlphaStyle;

/** The overlays, surfaces, masks, fonts and light of AGS 3.3 to 3.6. */
public class OverlaysAndSurfacesTest {
  private final TestGame game = Furnishings.add(new TestGame());

  public OverlaysAndSurfacesTest() {
    game.settings.setAgsVersion("3.6.2");
  }

  @Test
  public void anOverlaySharesItsSpriteAndIsStretchedAndFaded() {
    run(
        """
        DynamicSprite* sprite = DynamicSprite.CreateFromExistingSprite(3);
        Overlay* shared = Overlay.CreateGraphical(0, 0, sprite.Graphic);
        Overlay* copy = Overlay.CreateGraphical(0, 50, sprite.Graphic, true, true);
        DrawingSurface* surface = sprite.GetDrawingSurface(); surface.Clear(15);
        ExpectPixel(0, 0, "FFFFFF"); ExpectPixel(0, 50, "0000FF");
        Expect(Game.SpriteWidth[copy.Graphic], 20);
        shared.SetSize(40, 30); shared.Transparency = 50; Expect(shared.GraphicWidth, 20);
        ExpectPixel(39, 29, "8F979F"); ExpectPixel(40, 29, "203040");
        shared.Graphic = 4; Expect(shared.Height, 40);
        """);
  }

  @Test
  public void overlaysAreSortedAmongThemselvesAndWithTheRoom() {
    run(
        """
        Overlay* first = Overlay.CreateGraphical(0, 0, 3); Overlay* second = Overlay.CreateGraphical(0, 0, 4);
        ExpectPixel(0, 0, "FFFF00"); first.ZOrder = 0; ExpectPixel(0, 0, "0000FF");
        Overlay* laid = Overlay.CreateRoomGraphical(90, 130, 4); ExpectPixel(100, 140, "FFFF00");
        laid.ZOrder = 149; ExpectPixel(100, 140, "FF0000"); ExpectPixel(90, 140, "FFFF00");
        Game.Camera.SetSize(160, 100); Game.Camera.SetAt(80, 100); ExpectPixel(20, 60, "FFFF00"); Expect(laid.X, 90);
        """);
  }

  @Test
  public void anOverlayLiesAmongTheGuis() {
    Panel panel = TestGame.named(TestGame.MAKE.createPanel(), 0, "gBar");
    panel.setWidth(10);
    panel.setHeight(10);
    panel.setBackgroundColor(15);
    panel.setZOrder(5);
    panel.setVisible(true);
    game.game.getGuis().add(panel);
    run(
        """
        Overlay* over = Overlay.CreateGraphical(0, 0, 3); ExpectPixel(5, 5, "FFFFFF");
        over.ZOrder = 4; ExpectPixel(5, 5, "FFFFFF"); over.ZOrder = 5; ExpectPixel(5, 5, "0000FF");
        DynamicSprite* shot = DynamicSprite.CreateFromScreenShot(0, 0, eRenderLayerRoom);
        DrawingSurface* surface = shot.GetDrawingSurface();
        Expect(surface.GetPixel(5, 5), Game.GetColorFromRGB(32, 48, 64));
        """);
  }

  @Test
  public void anOverlayGoesWhenTheLastFunctionThatHoldsItReturns() {
    game.script(
        1,
        """
        void Flash() { Overlay* local = Overlay.CreateGraphical(0, 0, 3); Wait(1); ExpectPixel(0, 0, "0000FF"); }
        Overlay* Make() { Overlay* made = Overlay.CreateGraphical(0, 20, 3); return made; }
        void Hold(Overlay* given) { Wait(1); ExpectPixel(0, 20, "0000FF"); }
        """);
    run(
        """
        Flash(); Hold(Make()); Wait(1); ExpectPixel(0, 0, "203040"); ExpectPixel(0, 20, "203040");
        Overlay* row[] = new Overlay[2]; row[1] = Make(); Wait(1); ExpectPixel(0, 20, "0000FF");
        """);
  }

  @Test
  public void drawingOnMasksChangesTheRoom() {
    game.room(1).setMaskScale(2);
    run(
        """
        DrawingSurface* mask = Hotspot.GetDrawingSurface(); Expect(mask.Width, 160); Expect(mask.GetPixel(75, 20), 1);
        mask.DrawingColor = 1; mask.DrawPixel(2, 2); mask.Release(); Expect(Hotspot.GetAtRoomXY(5, 5) == hDoor, true);
        mask = Region.GetDrawingSurface(); mask.Clear(1); Expect(Region.GetAtRoomXY(5, 5) == region[1], true);
        mask = GetDrawingSurfaceForWalkbehind(); Expect(mask.Width, 320); ExpectPixel(45, 115, "0000FF");
        mask.DrawingColor = 1; mask.DrawRectangle(40, 110, 49, 119); ExpectPixel(45, 115, "203040");
        Point* near = Room.NearestWalkableArea(10, 10); Expect(near.y, 100);
        mask = GetDrawingSurfaceForWalkableArea(); mask.DrawingColor = 1; mask.DrawRectangle(0, 25, 159, 50);
        player.Walk(100, 10, eBlock); Expect(player.y, 50);
        mask.Clear(16); Expect(GetWalkableAreaAtRoom(100, 150), 0);
        mask.Clear(0); Expect(Room.NearestWalkableArea(10, 10) == null, true);
        """);
  }

  @Test
  public void aPartOfASpriteOrSurfaceIsDrawn() {
    run(
        """
        DynamicSprite* sprite = DynamicSprite.CreateFromExistingSprite(3);
        DrawingSurface* source = sprite.GetDrawingSurface(); source.DrawingColor = 15; source.DrawPixel(19, 9);
        DrawingSurface* room = Room.GetDrawingSurfaceForBackground();
        room.DrawImage(0, 0, sprite.Graphic, 0, 4, 2, 18, 9, 50, 50);
        ExpectPixel(1, 1, "0000FF"); ExpectPixel(2, 0, "FFFFFF"); ExpectPixel(4, 0, "203040");
        room.DrawSurface(source, -5, 0, 50); ExpectPixel(19, 59, "FFFFFF");
        room.DrawingColor = 14; room.DrawStringWrapped(0, 70, 100, eFontNormal, eAlignRight, "%d", 7);
        ExpectPixel(96, 70, "FFFF50"); ExpectPixel(92, 70, "203040");
        """);
  }

  @Test
  public void inTheClassicStyleATransparencyReplacesTheAlphaChannel() {
    String draw =
        "DrawingSurface* room = Room.GetDrawingSurfaceForBackground(); room.Clear(16);"
            + " room.DrawImage(0, 0, "
            + game.addSprite(new Bitmap(1, 1, new int[] {0x80FFFFFF}))
            + ", 50);";
    game.onStart(draw);
    try (Play play = game.show()) {
      assertEquals(0x3F3F3F, play.pixel(0, 0));
    }
    game.settings.setSpriteAlphaStyle(SpriteAlphaStyle.CLASSIC);
    try (Play play = game.show()) {
      assertEquals(0x7F7F7F, play.pixel(0, 0));
    }
  }

  @Test
  public void aFontHasItsOwnSizeSpacingOffsetAndOutline() {
    Font font = game.game.getFonts().get(1);
    font.setSizeMultiplier(2);
    font.setLineSpacing(20);
    font.setVerticalOffset(3);
    font.setOutline(OutlineStyle.AUTOMATIC);
    font.setOutlineThickness(2);
    font.setRoundOutline(true);
    run(
        """
        Expect(GetFontHeight(1), 16); Expect(GetFontLineSpacing(1), 20); Expect(GetFontLineSpacing(0), 6);
        Expect(GetTextWidth("ab", 1), 20); Expect(GetTextWidth("", 1), 0); Expect(GetTextHeight("a[b", 1, 100), 36);
        DrawingSurface* room = Room.GetDrawingSurfaceForBackground(); room.DrawingColor = 15; room.DrawString(0, 0, 1, "a");
        ExpectPixel(2, 5, "FFFFFF"); ExpectPixel(7, 14, "FFFFFF"); ExpectPixel(2, 3, "000000");
        ExpectPixel(0, 3, "203040"); ExpectPixel(2, 2, "203040");
        """);
  }

  @Test
  public void ambientLightAndTintReplaceEachOther() {
    run(
        """
        player.IgnoreLighting = false;
        SetAmbientLightLevel(-200); ExpectPixel(100, 140, "3D0606");
        SetAmbientTint(0, 0, 255, 100, 100); ExpectPixel(100, 140, "0000FF");
        SetAmbientTint(0, 0, 0, 0, 0); ExpectPixel(100, 140, "FF0000");
        """);
  }

  @Test
  public void shapesRoundAsInAgs() {
    run(
        """
        DrawingSurface* room = Room.GetDrawingSurfaceForBackground(); room.DrawingColor = 15;
        room.DrawLine(12, 1, 10, 0); ExpectPixel(11, 0, "FFFFFF"); ExpectPixel(11, 1, "203040");
        room.DrawTriangle(20, 0, 28, 1, 20, 1); ExpectPixel(23, 0, "FFFFFF"); ExpectPixel(25, 0, "203040");
        room.DrawCircle(50, 10, 4); ExpectPixel(54, 11, "FFFFFF"); ExpectPixel(54, 12, "203040"); ExpectPixel(53, 13, "FFFFFF");
        """);
  }

  private void run(String statements) {
    try (Play play = game.onStart(statements + "Log(\"done\");").start()) {
      assertEquals("done", play.finish().log());
    }
  }
}
