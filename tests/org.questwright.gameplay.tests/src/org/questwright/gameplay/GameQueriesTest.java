package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.ParserWord;
import org.questwright.model.game.RoomObject;
import org.questwright.model.game.Translation;
import org.questwright.model.game.TurnOrder;

/** What AGS 3.6.3 lets scripts ask about the game, its input and its waits. */
public class GameQueriesTest {
  private final TestGame game = TestGuis.add(new TestGame());

  @Before
  public void useTheNewest() {
    game.settings.setAgsVersion("3.6.3");
  }

  @Test
  public void gameInfoTellsTheSettings() {
    game.settings.setDeveloper("Ann");
    game.settings.setGenre("Quest");
    game.settings.setSummary("Short");
    game.settings.setWebsite("here");
    game.settings.setVersion("1.2");
    game.settings.setReleaseDate("2024-02-29");
    assertEquals(
        "Test Ann Quest Short here 1.2, 29.2.2024",
        logOf(
"""
Game.Name = "Other";
Log("%s %s %s %s %s %s", GameInfo.Title, GameInfo.DeveloperName, GameInfo.Genre, GameInfo.Description, GameInfo.DeveloperURL, GameInfo.Version);
DateTime* day = GameInfo.ReleaseDate; Log("%d.%d.%d", day.DayOfMonth, day.Month, day.Year);
"""));
  }

  @Test
  public void spritesAreCountedAndToldApart() {
    assertEquals(
        "4, 1 1 0 0, 4",
        logOf(
"""
Log("%d", Game.TopSpriteNumber); DynamicSprite* d = DynamicSprite.Create(1, 1);
Log("%d %d %d %d", Game.TopSpriteNumber == d.Graphic, Game.IsSpriteDynamic[d.Graphic], Game.IsSpriteDynamic[4], Game.IsSpriteDynamic[-1]);
d.Delete(); Log("%d", Game.TopSpriteNumber);
"""));
  }

  @Test
  public void charactersAndObjectsStartAsTheModelSays() {
    GameCharacter bob = game.game.getCharacters().get(1);
    bob.setBaseline(70);
    bob.setTransparency(100);
    bob.setBlockingX(-2);
    bob.setBlockingWidth(30);
    RoomObject box = game.room(1).getObjects().get(0);
    box.setBlockingY(4);
    box.setBlockingHeight(9);
    assertEquals(
        "70 100 -2 30, 4 9",
        logOf(
"""
Log("%d %d %d %d", cBob.Baseline, cBob.Transparency, cBob.BlockingRectX, cBob.BlockingWidth);
Log("%d %d", oBox.BlockingRectY, oBox.BlockingHeight);
"""));
  }

  @Test
  public void aHalfTurnGoesTheWayThatTheOptionSays() {
    game.settings.setTurnBeforeFacing(true);
    assertEquals(
        "6, 4",
        logOf(
"""
for (int order = eTurnOrderClockwise; order <= eTurnOrderCounterClockwise; order++) {
  SetGameOption(OPT_TURNORDERPRIORITY, order);
  player.Loop = 0; player.FaceDirection(eDirectionUp, eNoBlock);
  while (player.Loop == 0) Wait(1);
  Log("%d", player.Loop);
  Wait(40);
}
"""));
  }

  @Test
  public void theClockCountsMilliseconds() {
    assertEquals(
        "50 40",
        logOf(
            "int before = DateTime.Now.Millisecond; Wait(2); Log(\"%d %d\","
                + " DateTime.Now.Millisecond - before, System.FPS);"));
  }

  @Test
  public void locationsMayIncludeWhatTakesNoClicks() {
    assertEquals(
        "0 3 .Box, 1 1",
        logOf(
"""
oBox.Clickable = false;
Log("%d %d %s.%s", GetLocationType(45, 115), GetLocationType(45, 115, eHit_Any), Game.GetLocationName(45, 115), Game.GetLocationName(45, 115, eHit_Any));
gPanel.Visible = true; wItems.Clickable = false; player.AddInventory(iKey);
Log("%d %d", InventoryItem.GetAtScreenXY(122, 97) == null, InventoryItem.GetAtScreenXY(122, 97, eHit_Interactable, eHit_Any) == iKey);
"""));
  }

  @Test
  public void optionsAreTheSettingsUntilAScriptChangesThem() {
    game.settings.setShowSingleOption(true);
    game.settings.setTurnOrder(TurnOrder.FACE_DOWN);
    assertEquals(
        "1 1 1 0, 0 2 11",
        logOf(
"""
Log("%d %d %d %d", game.show_single_dialog_option, SetGameOption(OPT_TURNORDERPRIORITY, 77) == eTurnOrderFaceDown,
  SetGameOption(OPT_TEXTBOXCLAIMSKEYS, eTextBoxKeyClaimTextOnly), SetGameOption(OPT_GUICONTROLMOUSEBUT, 1));
Log("%d %d %d", GetGameOption(OPT_TURNORDERPRIORITY), GetGameOption(OPT_TEXTBOXCLAIMSKEYS), eVideoPlayStretchToScreen + eVideoPlayNoAudio);
"""));
  }

  @Test
  public void aWaitIsToldFromOtherBlockingActions() {
    game.global(
"""
function repeatedly_execute_always() {
  if (Game.InBlockingAction)
    Log("%d %d %d", Game.InBlockingWait, Game.BlockingWaitCounter, Game.BlockingWaitSkipType == eInputKeyboard);
}
""");
    String log = logOf("WaitKey(2); oBox.Move(41, 120, 1, eBlock, eAnywhere);");
    assertTrue(log, log.startsWith("1 2 1, 1 1 1, 0 0 0"));
  }

  @Test
  public void heldKeysAreListed() {
    game.global(
"""
function on_key_press(eKeyCode key) {
  eKeyCode held[] = GetPressedKeys();
  Log("%d %d %d", IsAnyKeyPressed(), held.Length, held[0]);
}
""");
    try (Play play = game.onStart("Expect(IsAnyKeyPressed(), false);").show()) {
      play.send(new InputEvent.KeyChanged(Key.B, true, 'b')).ticks(1);
      assertEquals("1 1 66, 1 2 65", play.press(Key.A).log());
    }
  }

  @Test
  public void aDisabledMouseDoesNothing() {
    game.global(
"""
function on_mouse_click(MouseButton button) { Log("click %d", Mouse.IsAnyButtonDown()); Mouse.Enabled = false; }
function on_key_press(eKeyCode key) { Log("%d %d", mouse.x, bIcon.Graphic); }
""");
    try (Play play = game.onStart("gPanel.Visible = true;").show()) {
      assertEquals("click 1, -1 1", play.click(5, 5).click(5, 5).point(82, 42).press(Key.A).log());
    }
  }

  @Test
  public void speechCanLieBelowAGui() {
    for (String order : List.of("", "Speech.OverlayZOrder = -1;")) {
      TestGame covered = new TestGame();
      covered.settings.setAgsVersion("3.6.3");
      TestGuis.panel(covered, "gCover", 0, 0, 320, 200, 1).setVisible(true);
      try (Play play = covered.onStart(order + "player.Say(\"hello\");").show()) {
        assertEquals(!order.isEmpty(), play.bounds(0xFFFFFF).equals("none"));
      }
    }
  }

  @Test
  public void aLineCanOutlastItsVoice() {
    game.files.put("speech/ego1.wav", shortSilence());
    String timed =
        "t = Game.TickCounter; player.Say(\"&1 hi\"); Log(\"%d\", Game.TickCounter - t >= 40);";
    assertEquals("0, 1", logOf("int t; " + timed + " Speech.AlwaysWaitForText = true; " + timed));
  }

  @Test
  public void aTranslationBringsItsOwnWordsForTheParser() {
    for (String word : List.of("take", "key")) {
      ParserWord entry = TestGame.MAKE.createParserWord();
      entry.setWord(word);
      entry.setGroup(word.length());
      game.game.getWords().add(entry);
    }
    Translation german = TestGame.MAKE.createTranslation();
    german.setName("German");
    german.setFile("translations/German.trs");
    game.game.getTranslations().add(german);
    game.files.put(
        german.getFile(),
        "//#AutoTranslateParserSaid=ON\n//$PARSERWORD:4\ntake\nnimm, hol\ntake key\nkey nimm\n");
    assertEquals(
        "1 0, 1",
        logOf(
"""
Game.ChangeTranslation("German"); Parser.ParseText("key hol");
Log("%d %d", Parser.Said("take key"), Parser.FindWordID("take") > 0);
SetGameOption(OPT_AUTOTRANSPARSERSAID, 0); Log("%d", Parser.Said("key take"));
"""));
  }

  /** Returns a WAV file of a twentieth of a second: 8-bit mono at 8 kHz. */
  private static byte[] shortSilence() {
    ByteBuffer file = ByteBuffer.allocate(444).order(ByteOrder.LITTLE_ENDIAN);
    file.put("RIFF".getBytes(StandardCharsets.US_ASCII)).putInt(436);
    file.put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII)).putInt(16);
    file.putShort((short) 1)
        .putShort((short) 1)
        .putInt(8000)
        .putInt(8000)
        .putShort((short) 1)
        .putShort((short) 8);
    return file.put("data".getBytes(StandardCharsets.US_ASCII)).putInt(400).array();
  }

  private String logOf(String script) {
    try (Play play = game.onStart(script).show()) {
      return play.finish().log();
    }
  }
}
