package org.questwright.playtest.explore;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.model.diagnostic.InputException;
import org.questwright.playtest.run.Starter;
import org.questwright.playthrough.PlayThrough;
import org.questwright.playthrough.Step;

/** The explorer wins what takes more than verbs, and follows an author's guidance. */
public class OtherInputTest {
  private static final String GLOBAL = "scripts/GlobalScript.asc";

  @Rule public final Starter game = new Starter();

  @Test
  public void clicksTheRowsOfAListThatAScriptDraws() throws Exception {
    alone();
    game.append(
        "rooms/room1/room1.asc",
        """
        int row; bool ticked[5];
        function late_repeatedly_execute_always() {
          row = 0;
          int y = mouse.y - 10;
          if (mouse.x > 250 && y >= 0 && y < 32) row = y / 8 + 1;
        }
        function on_mouse_click(MouseButton button) {
          if (row > 0 && button == eMouseLeft) { ticked[row] = !ticked[row]; ClaimEvent(); }
        }
        """);

    List<Step> steps = solve("ticked[1] && !ticked[2] && ticked[3] && ticked[4]");

    assertTrue(steps.toString(), steps.get(0).toString().matches("click (2[5-9]|3\\d)\\d,\\d+"));
  }

  @Test
  public void clicksWhatOnlyAClicksHandlerTellsApart() throws Exception {
    alone();
    game.append(
        "rooms/room1/room1.asc",
        """
        bool found;
        function on_mouse_click(MouseButton button) {
          if (mouse.x > 40 && mouse.x < 50 && mouse.y > 10 && mouse.y < 30)
            found = true;
        }
        """);

    assertEquals(2, solve("found").size());
  }

  @Test
  public void typesAPasswordThatAScriptComparesWith() throws Exception {
    alone();
    game.change(
        "rooms/room1/room1.asc",
        "function hBarrel_Look\\(\\)\\s*\\{",
        "$0 if (Game.InputBox(\"Word?\") == \"swordfish\") gEnd.Visible = true;");

    assertEquals(
        "[look at hBarrel, type \"swordfish\", press Enter, expect gEnd.Visible]",
        solve("gEnd.Visible").toString());
  }

  @Test
  public void holdsAKeyThatAScriptAsksAbout() throws Exception {
    alone();
    game.append(
        GLOBAL,
        "int held;\n"
            + "function late_repeatedly_execute_always() { if (IsKeyPressed(eKeyW)) held++; else"
            + " held = 0; if (held > 50) gEnd.Visible = true; }\n");

    assertEquals("hold W for 80", solve("gEnd.Visible").get(0).toString());
  }

  @Test
  public void pressesKeysWithModifiersAndThoseThatAreKnownByNumber() throws Exception {
    alone();
    game.append(
        "rooms/room1/room1.asc",
        """
        int stage;
        void Pressed(int code) {
          switch (code) {
            case 364: if (stage == 1) stage = 2; break;
            case eKeyUpArrow: if (stage == 2) stage = 3; break;
          }
        }
        function on_key_press(eKeyCode key, int modifiers) {
          if (key == eKeyK && (modifiers & eKeyModAlt) && (modifiers & eKeyModCtrl) && stage == 0) stage = 1;
          Pressed(key);
        }
        """);
    assertEquals(
        "[press Ctrl+Alt+K, press F6, press Up, expect stage == 3]",
        solve("stage == 3").toString());
  }

  @Test
  public void pressesTheCombinationsAndSignsOfOlderGames() throws Exception {
    alone();
    game.change("game.qw", "oldKeyboard = false", "oldKeyboard = true");
    game.append(
        "rooms/room1/room1.asc",
        """
        int stage;
        function on_key_press(eKeyCode key) {
          if (key == eKeyCtrlK && stage == 0) stage = 1;
          if (key == 302 && stage == 1) stage = 2;
          if (key == '?' && stage == 2) stage = 3;
        }
        """);
    assertEquals(
        "[press Ctrl+K, press Alt+B, type \"?\", expect stage == 3]",
        solve("stage == 3").toString());
  }

  @Test
  public void keysThatAScriptComputesWithAreAGap() throws Exception {
    alone();
    game.append(
        "rooms/room1/room1.asc",
        "bool won;\nfunction on_key_press(eKeyCode key) { if (key * 2 == 150) won = true; }\n");
    ExplorationReport report = explore("won", List.of(), Optional.empty(), Optional.empty());
    assertEquals(List.of(), report.findings());
    assertTrue(
        report.cutShortBy().toString(),
        report.cutShortBy().orElseThrow().contains("more with keys"));
  }

  @Test
  public void whereThePlayerStandsOrCameFromIsAGap() throws Exception {
    alone();
    String room = "rooms/room1/room1.asc";
    String plain = game.folder.readText(room);
    for (String condition :
        List.of(
            "int far = player.x - 7; if (far == 70)",
            "if (player.PreviousRoom == 9)",
            "if (Near(player.x))",
            "if (Across() == 77)",
            "int at[2]; at[1] = player.y; if (at[1] == 7)")) {
      game.folder.write(
          room,
          (condition.contains("Near")
                  ? "bool Near(int at) { return at == 77; }\n"
                  : "int Across() { return player.x; }\n")
              + plain);
      game.change(
          room, "function hBarrel_Look\\(\\)\\s*\\{", "$0 " + condition + " gEnd.Visible = true;");
      ExplorationReport report =
          explore("gEnd.Visible", List.of(), Optional.empty(), Optional.empty());
      assertEquals(List.of(), report.findings());
      assertTrue(
          report.cutShortBy().toString(),
          report.cutShortBy().orElseThrow().contains("stands or came from"));
    }
  }

  @Test
  public void aPlaceThatAnotherScriptExportsIsAGap() throws Exception {
    alone();
    String global = "scripts/GlobalScript.asc";
    game.folder.write(
        global,
        "int seen; export seen;\nfunction Note() { seen = player.y; }\n"
            + game.folder.readText(global));
    game.change(
        "rooms/room1/room1.asc",
        "function hBarrel_Look\\(\\)\\s*\\{",
        "import int seen; import function Note();\n"
            + "$0 Note(); if (seen == 7) gEnd.Visible = true; seen = 0;");
    ExplorationReport report =
        explore("gEnd.Visible", List.of(), Optional.empty(), Optional.empty());
    assertEquals(List.of(), report.findings());
    assertTrue(
        report.cutShortBy().toString(),
        report.cutShortBy().orElse("").contains("stands or came from"));
  }

  @Test
  public void theKeysOfDebuggingWinNothing() throws Exception {
    alone();
    game.change("game.qw", "Settings \\{", "$0\n    debugMode = true");
    game.passes("play-through 2\npress Ctrl+S\nexpect player.HasInventory(iMatches)");
    assertEquals(
        Optional.empty(),
        explore("player.HasInventory(iMatches)", List.of(), Optional.empty(), Optional.empty())
            .solution());
  }

  @Test
  public void aGoalThatHoldsOnlyWithinAStepIsReached() throws Exception {
    alone();
    game.change(
        "rooms/room1/room1.asc",
        "function hBarrel_Look\\(\\)\\s*\\{",
        "$0 gEnd.Visible = true; Wait(1); gEnd.Visible = false;");

    assertEquals(
        "[look at hBarrel, expect at some time gEnd.Visible]", solve("gEnd.Visible").toString());
    assertNotEquals("", game.fault("look at hBarrel\nwait 1\nexpect at some time gEnd.Visible"));
  }

  @Test
  public void beginsWhereAPlayThroughEnds() throws Exception {
    PlayThrough opening = PlayThrough.parse("a.play", game.folder.readText(Starter.WIN)).until(16);

    ExplorationReport report =
        explore("gEnd.Visible", List.of(), Optional.of(opening), Optional.empty());

    ExplorationReport.Finding solution = report.solution().orElseThrow();
    assertEquals(opening.steps().get(0), solution.steps().get(0));
    assertTrue(
        report.ticks()
            < explore("gEnd.Visible", List.of(), Optional.empty(), Optional.empty()).ticks());
    game.passes(report.print(solution));
  }

  @Test
  public void aSubgoalLeadsPastWhatOnlyLooksLikeProgress() throws Exception {
    alone();
    game.append(GLOBAL, "int toys[20], turns;\nexport toys, turns;\n");
    game.append("scripts/GlobalScript.ash", "import int toys[20], turns;\n");
    game.change(
        "rooms/room1/room1.asc",
        "function hBarrel_Look\\(\\)\\s*\\{",
        "$0 if (toys[0] == 0) turns++; return;");
    game.change(
        "rooms/room1/room1.asc",
        "function hShop_Look\\(\\)\\s*\\{",
        "$0 if (toys[0] < 20) for (int i = 0; i < 20; i++) toys[i]++; return;");

    long plain = explore("turns == 3", List.of(), Optional.empty(), Optional.empty()).ticks();
    long guided =
        explore(
                "turns == 3",
                List.of("turns == 1 && !toys[0]", "turns == 2 && !toys[0]"),
                Optional.empty(),
                Optional.empty())
            .ticks();

    assertTrue(guided + " against " + plain, guided < plain);
  }

  @Test
  public void aSearchWithoutTimeStillReports() throws Exception {
    ExplorationReport report =
        explore("gEnd.Visible", List.of(), Optional.empty(), Optional.of(Duration.ZERO));

    assertEquals(Optional.of("its time was used up"), report.cutShortBy());
    assertEquals(List.of(), report.findings());
  }

  private void alone() throws InputException {
    game.change("characters/cBarnaby.qw", "room = 1", "room = 2");
  }

  private List<Step> solve(String goal) throws InputException {
    ExplorationReport report = explore(goal, List.of(), Optional.empty(), Optional.empty());
    assertTrue(report.summary().toString(), report.solution().isPresent());
    game.passes(report.print(report.solution().get()));
    return report.solution().get().steps();
  }

  private ExplorationReport explore(
      String goal, List<String> subgoals, Optional<PlayThrough> start, Optional<Duration> time)
      throws InputException {
    return Explorer.explore(
        game.compiled(),
        new SearchOptions(0, 200_000, Optional.of(goal))
            .with(new SearchOptions.Guidance(Set.of(), true, subgoals, start, time)),
        (ticks, states, rooms) -> true);
  }
}
