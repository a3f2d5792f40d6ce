package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.questwright.model.project.MaskKind;

/** Where a walker is in each tick, in each version of AGS. It starts at 100,150 with speed 3. */
public class StepTest {
  private static final String X = "\"%d\", cEgo.x";
  private static final String PLACE = "\"%d,%d\", cEgo.x, cEgo.y";

  private TestGame game = new TestGame();

  @Test
  public void theFirstStepCoversNoGround() {
    assertEquals("100 103 106 109 110", trail("3.2.1", "cEgo.Walk(110, 150);", X));
    assertEquals("100 103 106 109 110", trail("3.6.2", "cEgo.Walk(110, 150);", X));
  }

  @Test
  public void partsOfAUnitAreCutOffTowardsTheStart() {
    assertEquals(
        "100,150 98,152 95,155 92,158 90,160",
        trail("3.5.1", "cEgo.SetWalkSpeed(4, 4); cEgo.Walk(90, 160);", PLACE));
  }

  @Test
  public void aSlantingWalkMixesTheTwoSpeeds() {
    assertEquals(
        "100,150 104,154 108,158 110,160",
        trail("3.5.1", "cEgo.SetWalkSpeed(10, 2); cEgo.Walk(110, 160);", PLACE));
  }

  @Test
  public void aCornerEndsTheStepAtFirstAndLaterIsRounded() {
    String walk =
        "cEgo.SetWalkSpeed(4, 4); cEgo.AddWaypoint(105, 150); cEgo.AddWaypoint(105, 160);";
    assertEquals(
        "100,150 104,150 105,150 105,150 105,154 105,158 105,160", trail("3.6.0", walk, PLACE));
    assertEquals("100,150 104,150 105,153 105,157 105,160", trail("3.6.2", walk, PLACE));
  }

  @Test
  public void aSlowWalkSkipsItsLastUnitsOnlyInOlderGames() {
    String walk = "cEgo.SetWalkSpeed(-2, -2); cEgo.Walk(104, 150);";
    assertEquals("100 100 101 101 104", trail("3.6.0", walk, X));
    assertEquals("100 100 101 101 102 102 103 103 104", trail("3.6.1", walk, X));
  }

  @Test
  public void aScaledWalkerDoublesOrSpreadsItsSteps() {
    String walk =
        "cEgo.ManualScaling = true; cEgo.Scaling = %d; cEgo.ScaleMoveSpeed = true;"
            + " cEgo.Walk(112, 150);";
    assertEquals("100 106 109 112", trail("3.2.1", walk.formatted(150), X));
    assertEquals("100 100 100 101 103 104 106 107 109 112", trail("3.2.1", walk.formatted(50), X));
    assertEquals("100 100 103 106 106 109 112", trail("3.2.1", walk.formatted(70), X));
    assertEquals("100 100 101 104 106 107 112", trail("3.3", walk.formatted(70), X));
  }

  @Test
  public void aWalkThatReplacesAnotherKeepsItsStrideInLaterGames() {
    String walk = "cEgo.Walk(150, 150); Wait(3); cEgo.Walk(114, 150);";
    assertEquals("106 109 112 114", trail("3.6.0", walk, X));
    assertEquals("109 112 114", trail("3.6.1", walk, X));
  }

  @Test
  public void aNewSpeedIsIgnoredDuringAWalkAndLaterTakenAtOnce() {
    String walk = "cEgo.Walk(115, 150); Wait(2); cEgo.SetWalkSpeed(6, 6);";
    assertEquals("106 109 112 115", trail("3.5", walk, X).replaceAll(".*walking ", ""));
    assertEquals("106 112 115", trail("3.6.1", walk, X));
  }

  @Test
  public void aCoarseMaskMovesTheEndsToItsCellsAndMayDoubleTheSpeed() {
    String walk = "cEgo.x = 101; cEgo.Walk(115, 151);";
    game.room(1).setMaskScale(2);
    assertEquals("100,150 106,150 112,150 114,150", trail("3.5", walk, PLACE));
    game.room(1).setMaskScale(2);
    game.settings.setSpeedFollowsMaskScale(false);
    assertEquals("100 103 106 109 112 114", trail("3.5", walk, X));
  }

  @Test
  public void aWaypointIsSlowOnACoarseMaskOnlyInOlderGames() {
    String walk = "cEgo.AddWaypoint(106, 150); cEgo.AddWaypoint(112, 150);";
    game.room(1).setMaskScale(2);
    assertEquals("100 106 106 109 112", trail("3.5", walk, X));
    game.room(1).setMaskScale(2);
    assertEquals("100 106 106 112", trail("3.6", walk, X));
  }

  @Test
  public void lowResolutionCoordinatesAreTheCellsOfAnOldMask() {
    game.settings.setWidth(640);
    game.settings.setHeight(400);
    game.settings.setLowResCoordinates(true);
    game.room(1).setMaskScale(2);
    assertEquals("50,75 53,75 56,75 57,75", trail("3.2.1", "cEgo.Walk(57, 75);", PLACE));
  }

  @Test
  public void anObjectMovesByTheSameSteps() {
    assertEquals(
        "40 45 50 52",
        trail(
            "3.2.1",
            "oBox.Move(52, 120, 5); while (oBox.Moving) { Wait(1); Log(\"%d\", oBox.X); }",
            X));
  }

  @Test
  public void aWalkerThatIsStoppedOffTheGroundIsPutBackUnlessItMayGoAnywhere() {
    String walk =
        "cEgo.Walk(150, 150, eNoBlock, %s); Wait(2); RemoveWalkableArea(2); cEgo.StopMoving();"
            + " Log(\"%%d\", cEgo.x);";
    game.mask(1, MaskKind.WALKABLE_AREAS, 2, 102, 100, 10, 100);
    assertEquals("101", trail("3.6.2", walk.formatted("eWalkableAreas"), X));
    game.mask(1, MaskKind.WALKABLE_AREAS, 2, 102, 100, 10, 100);
    assertEquals("103", trail("3.6.2", walk.formatted("eAnywhere"), X));
  }

  /** Plays a game, and returns what is logged after each tick of the player's walk. */
  private String trail(String version, String statements, String format) {
    game.settings.setAgsVersion(version);
    game.onStart(
        "cEgo.MovementLinkedToAnimation = false; cEgo.TurnBeforeWalking = false; %s while (cEgo.Moving) { Wait(1); Log(%s); }"
            .formatted(statements, format));
    try (Play play = game.start()) {
      game = new TestGame();
      return play.finish().log().replace(", ", " ");
    }
  }
}
