package org.questwright.gameplay;

import static org.junit.Assert.assertTrue;

import org.junit.Test;

/** Orders to move that later versions of AGS warn of, and then go on. */
public class BadOrderTest {
  @Test
  public void aCharacterOfAnotherRoomStaysThere() {
    assertWarns(
        "3.6.2",
        "cBob.ChangeRoom(2); cBob.Walk(10, 150, eBlock); Expect(cBob.x, 200);",
        "cBob cannot walk, because it is not in the current room");
  }

  @Test
  public void oneThatIsSwitchedOffDoesNotWalk() {
    assertWarns(
        "3.5",
        "cBob.on = 0; cBob.Walk(10, 150, eBlock); Expect(cBob.x, 200);",
        "cBob cannot walk, because it is switched off");
  }

  @Test
  public void aBadStyleBlocksAndGoesAnywhere() {
    assertWarns("3.6.2", "cEgo.Walk(100, 90, 7, 7); Expect(cEgo.y, 90);", "counts as eAnywhere");
  }

  @Test
  public void aMovingObjectIsNotPlaced() {
    assertWarns(
        "3.5",
        "oBox.Move(90, 120, 1); oBox.X = 5; Expect(oBox.X, 40); Expect(oBox.Moving, true);",
        "object 0 cannot be placed while it moves");
  }

  @Test
  public void scalingNeedsManualScaling() {
    assertWarns("3.5", "cEgo.Scaling = 50; Expect(cEgo.Scaling, 100);", "ManualScaling is off");
  }

  private static void assertWarns(String version, String statements, String warning) {
    TestGame game = new TestGame();
    game.settings.setAgsVersion(version);
    try (Play play = game.onStart(statements + " Log(\"done\");").start()) {
      String log = play.finish().log();
      assertTrue(log, log.contains(warning) && log.endsWith("done"));
    }
  }
}
