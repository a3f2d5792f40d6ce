package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

/** What AGS 3.3 and later added to characters, objects, hotspots and speech. */
public class ActorApiTest {
  private final TestGame game = new TestGame();

  public ActorApiTest() {
    game.settings.setAgsVersion("3.6.3");
  }

  @Test
  public void thingsAreFoundByNameAndByPointOfTheRoom() {
    run(
        """
        Expect(Character.GetByName("cBob") == cBob, true); Expect(Character.GetByName("") == null, true);
        Expect(Object.GetByName("oBall") == oBall, true); Expect(Hotspot.GetByName("hDoor") == hDoor, true);
        ExpectText(iCoin.ScriptName, "iCoin"); Expect(InventoryItem.GetByName("iKey") == iKey, true);
        cBob.Clickable = false; hDoor.Enabled = false;
        Expect(Character.GetAtRoomXY(200, 145) == null, true);
        Expect(Character.GetAtRoomXY(200, 145, eHit_Any) == cBob, true);
        Expect(Object.GetAtRoomXY(45, 115) == oBox, true);
        Expect(Hotspot.GetAtRoomXY(150, 30) == hotspot[0], true);
        Expect(Hotspot.GetAtRoomXY(150, 30, eHit_Any) == hDoor, true);
        hDoor.Enabled = true; hDoor.Name = "Gate"; oBox.Name = "Crate";
        ExpectText(Game.GetLocationName(150, 30), "Gate"); ExpectText(Game.GetLocationName(45, 115), "Crate");
        """);
  }

  @Test
  public void aLightLevelAndATintReplaceEachOther() {
    run(
        """
        cEgo.Tint(1, 2, 3, 40, 50);
        Expect(cEgo.TintGreen, 2); Expect(cEgo.TintLuminance, 50); Expect(cEgo.HasExplicitLight, false);
        cEgo.Tint(1, 2, 3, 40, 1); Expect(cEgo.TintLuminance, 0);
        cEgo.SetLightLevel(-200); Wait(1); ExpectPixel(100, 140, "3D0606");
        Expect(cEgo.LightLevel, -100); Expect(cEgo.HasExplicitTint, false); Expect(cEgo.TintGreen, 0);
        cEgo.RemoveTint(); Wait(1); ExpectPixel(100, 140, "FF0000");
        """);
  }

  @Test
  public void anAnimationStartsAtAFrameOrBackwardsAtTheOneBefore() {
    run(
        """
        cEgo.Animate(0, 0, eOnce, eNoBlock, eForwards, 2); Expect(cEgo.Frame, 2);
        cEgo.Animate(0, 0, eOnce, eNoBlock, eBackwards, 2); Expect(cEgo.Frame, 1);
        oBox.SetView(TALK, 2, 1); oBox.SetView(TALK); Expect(oBox.Loop, 0); Expect(oBox.Frame, 0);
        oBox.Animate(1, 0, eOnce, eNoBlock, eForwards, 99); Expect(oBox.Frame, 2);
        """);
  }

  @Test
  public void aWalkSpendsAStepOnSettingOffAndOutlastsAChangeOfView() {
    run(
        """
        cEgo.MovementLinkedToAnimation = false; cEgo.TurnBeforeWalking = false; cEgo.SetWalkSpeed(4, 4);
        cEgo.Walk(106, 150); cEgo.AddWaypoint(106, 190);
        Expect(cEgo.DestinationY, 190);
        Wait(2); Expect(cEgo.x, 104);
        cEgo.LockView(TALK, eKeepMoving); Wait(1); Expect(cEgo.y, 152);
        cEgo.SetWalkSpeed(10, 10); Wait(2); Expect(cEgo.y, 166);
        cEgo.UnlockView(); Expect(cEgo.DestinationY, 166);
        """);
  }

  @Test
  public void aCharacterFacesADirectionAtOnceOrByTurning() {
    game.script(2, "function room_Load() { Log(\"%d\", cEgo.Loop); }");
    game.onStart(
        """
        SetGameOption(OPT_TURNWHENFACING, 1); cEgo.DiagonalLoops = false;
        cEgo.FaceDirection(eDirectionUp, eNoBlock); Expect(cEgo.Turning, true);
        cEgo.StopMoving(); cEgo.TurnWhenFacing = false;
        cEgo.FaceLocation(110, 140); Expect(cEgo.Loop, eDirectionUp);
        cEgo.ChangeRoom(2, 50, 150, eDirectionLeft);
        """);
    try (Play play = game.start()) {
      assertEquals("1", play.finish().log());
    }
  }

  @Test
  public void theIdleViewStartsOnAWholeSecondOfTheGamesSpeed() {
    run(
        """
        SetGameSpeed(100); cEgo.SetIdleView(TALK, 1);
        while (cEgo.View != TALK) Wait(1);
        int first = Ticks();
        while (cEgo.View == TALK) Wait(1);
        while (cEgo.View != TALK) Wait(1);
        Expect(Ticks() - first, 100);
        """);
  }

  @Test
  public void anObjectIsScaledByHand() {
    run("oBox.ManualScaling = true; oBox.Scaling = 300; Wait(1); ExpectPixel(95, 95, \"0000FF\");");
  }

  @Test
  public void aLineStaysForItsPostTimeOrUntilItsOverlayIsRemoved() {
    game.global(
        """
        function repeatedly_execute_always() {
          if (Speech.SpeakingCharacter == cBob && cBob.Thinking && Ticks() == 500) Speech.TextOverlay.Remove();
        }\
        """);
    run(
        """
        Speech.DisplayPostTimeMs = 500;
        int start = Ticks(); cEgo.Say("Hi"); Expect(Ticks() - start, 60);
        Speech.SkipStyle = eSkipNone; cBob.Think("Hm"); Expect(Ticks(), 500);
        Expect(Speech.TextOverlay == null, true);
        """);
  }

  @Test
  public void aPortraitGoesWhereTheScriptSays() {
    game.onStart(
        """
        Speech.Style = eSpeechSierra; cEgo.SpeechView = TALK; oBall.Visible = false;
        Speech.CustomPortraitPlacement = true; Speech.PortraitXOffset = 33; Speech.PortraitY = 44;
        cEgo.Say("Hi");
        """);
    try (Play play = game.show()) {
      assertEquals("33,44 10x20", play.bounds(TestGame.GREEN));
    }
  }

  private void run(String statements) {
    try (Play play = game.onStart(statements + "Log(\"done\");").start()) {
      assertEquals("done", play.finish().log());
    }
  }
}
