package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.Test;
import org.questwright.engine.port.Key;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.session.Checkpoint;
import org.questwright.engine.session.GameSession;
import org.questwright.engine.session.GameStatus;
import org.questwright.engine.session.LiveCharacter;
import org.questwright.engine.session.LiveThing;
import org.questwright.engine.session.LiveThings;
import org.questwright.engine.session.OptionPrompt;
import org.questwright.engine.session.PixelBox;
import org.questwright.engine.session.Prompt;
import org.questwright.engine.session.SessionListener;
import org.questwright.model.project.Project;
import org.questwright.pathfinding.Point;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.snapshot.SaveException;

/** What tools learn of a running game through its session. */
public class GameSessionTest {
  private final TestGame game = TestGuis.add(new TestGame());

  @Test
  public void viewFollowsItsThing() {
    game.global("function on_key_press(int key) { cEgo.x = 30; cEgo.AddInventory(iKey); }");
    try (Play play = game.start()) {
      LiveThings things = play.session().things();
      LiveCharacter player = things.player();
      assertEquals(new Point(100, 150), player.place());

      play.press(Key.A);

      assertEquals(new Point(30, 150), player.place());
      assertEquals(List.of(things.items().get(0)), player.inventory());
      assertEquals(things.characters().get(0), player);
      assertNotEquals(things.characters().get(1), player);
    }
  }

  @Test
  public void findsWhatClicksWouldHit() {
    try (Play play = game.onStart("cEgo.AddInventory(iKey); gPanel.Visible = true;").show()) {
      GameSession session = play.session();
      assertEquals("bText", nameAt(session, 35, 45));
      assertEquals("iKey", nameAt(session, 125, 100));
      assertEquals("oBall", nameAt(session, 262, 170));
      assertEquals("the GUI hides the door", "nothing", nameAt(session, 175, 35));
      assertEquals("Door", session.things().sceneryAt(new Point(175, 35)).orElseThrow().text());
      assertFalse(session.screen().reachesRoom(new Point(175, 35)));
      assertTrue(session.screen().reachesRoom(new Point(175, 25)));
    }
  }

  @Test
  public void tellsOfDialogsOptionsWithoutMovingTheMouse() {
    game.addDialog("dTopic", "@S\nreturn\n@1 \"One\" silent\nstop\n@2 \"Two\" silent\nstop\n");
    try (Play play = game.onStart("dTopic.Start();").start()) {
      GameStatus status = play.session().status();
      play.until(() -> status.prompt() instanceof OptionPrompt);
      OptionPrompt prompt = (OptionPrompt) status.prompt();
      PixelBox box = prompt.bounds();
      Point before = status.mouse();
      Point second =
          IntStream.range(box.y(), box.y() + box.height())
              .mapToObj(y -> new Point(box.x() + box.width() / 2, y))
              .filter(pixel -> prompt.optionAt(pixel) == 2)
              .findFirst()
              .orElseThrow();
      assertEquals(before, status.mouse());
      List<String> heard = new ArrayList<>();
      play.session()
          .listen(
              new SessionListener() {
                @Override
                public void chose(DialogScript.Option option, List<DialogScript.Option> offered) {
                  heard.add(option.text() + " of " + offered.size());
                }
              });

      play.click(second.x(), second.y()).finish();

      assertEquals(List.of("Two of 2"), heard);
      assertEquals(Prompt.Plain.NONE, status.prompt());
    }
  }

  @Test
  public void checkpointsAreRefusedOnceTheGameHasStartedWithoutThem() {
    try (Play play = game.start()) {
      assertThrows(IllegalStateException.class, play.session()::checkpoints);
    }
  }

  @Test
  public void checkpointOfOneRunIsRestoredInAnother() throws SaveException {
    game.global(
        "int count; function on_key_press(int key) { SetGlobalInt(7, count); count++; Log(\"%d\","
            + " count); }");
    try (Play first = startWithCheckpoints();
        Play second = startWithCheckpoints()) {
      first.ticks(2).press(Key.A).press(Key.A).ticks(1);
      Checkpoint counted = first.session().checkpoints().take();

      second.ticks(2).session().checkpoints().restore(counted);

      assertEquals(Map.of(7, 1), second.session().progress().globalInts());
      // The tick in which the test has stopped the game is abandoned, with its input.
      assertEquals("3", second.ticks(1).press(Key.A).log());
    }
  }

  private static String nameAt(GameSession session, int x, int y) {
    return session.things().at(new Point(x, y)).map(LiveThing::scriptName).orElse("nothing");
  }

  private Play startWithCheckpoints() {
    Project project = game.project();
    return new Play(
        project,
        Play.compile(project),
        new RunOptions(1, OptionalInt.empty()),
        GameSession::checkpoints);
  }
}
