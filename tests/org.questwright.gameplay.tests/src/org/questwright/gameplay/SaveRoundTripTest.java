package org.questwright.gameplay;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.save.GameState;
import org.questwright.engine.session.Program;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.model.io.ProjectReader;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectFolder;
import org.questwright.plugins.PluginLoader;
import org.questwright.snapshot.SaveException;
import org.questwright.snapshot.SnapshotFormat;
import org.questwright.templates.Templates;

/** A game that is restored in another run goes on exactly as the one that was saved. */
public class SaveRoundTripTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void theStarterGameGoesOnAlikeFromAnyMoment() throws Exception {
    Path folder = temporary.newFolder().toPath();
    Templates.create(PluginLoader.load(), "starter", folder, "Starter");
    assertGoesOnAlike(
        ProjectReader.read(new ProjectFolder(folder), PluginLoader.load()).project(), 1, 25);
  }

  @Test
  public void soDoesAGameThatKeepsTheEngineBusy() throws Exception {
    TestGame game =
        Furnishings.add(new TestGame())
            .global(
                """
                Overlay* note; DynamicSprite* made; int steps[];
                function on_mouse_click(MouseButton button) {
                  int choice = Random(12);
                  if (choice == 0) { cBob.ChangeRoom(1 + Random(2)); cEgo.ChangeRoom(1 + Random(2), 100, 150); }
                  else if (choice == 1) cBob.FollowCharacter(cEgo, 10, 20);
                  else if (choice == 2) note = Overlay.CreateTextual(mouse.x, mouse.y, 100, 0, 15, "%d", Random(999));
                  else if (choice == 3) cBob.SayBackground("Hello there");
                  else if (choice == 4) ShakeScreenBackground(4, 3, 30);
                  else if (choice == 5) { steps = new int[1 + Random(9)]; SetTimer(1, 30); }
                  else if (choice == 6) cEgo.Tint(Random(255), 0, 200, 50, 80);
                  else if (choice == 7) {
                    DrawingSurface* wall = Room.GetDrawingSurfaceForBackground();
                    wall.DrawingColor = Random(30000); wall.DrawCircle(mouse.x, mouse.y, 9); wall.Release();
                  } else if (choice == 8 && cEgo.Room == 1) {
                    made = DynamicSprite.CreateFromExistingSprite(4); made.Rotate(1 + Random(300));
                    object[0].Graphic = made.Graphic; object[0].Move(mouse.x, mouse.y, 1, eNoBlock, eAnywhere);
                  } else if (choice == 9 && cEgo.Room == 1) { object[1].SetView(CHAIN); object[1].Animate(0, 2, eRepeat, eNoBlock); }
                  else cEgo.Walk(mouse.x, mouse.y);
                }
                function repeatedly_execute() { if (IsTimerExpired(1)) { steps[0]++; cEgo.Say("Time"); } }
                """);
    assertGoesOnAlike(game.project(), 2, 40);
  }

  @Test
  public void aDamagedStateNeverLeavesTheGameHalfRestored() throws Exception {
    try (Play play =
        new TestGame()
            .global("struct S { int a[2]; String b; }; S s[2]; int d[];")
            .start()
            .finish()) {
      GameState state = play.services().gameState();
      byte[] good = SnapshotFormat.write(state.take());
      Random random = new Random(3);
      int refused = 0;
      for (int round = 0; round < 400; round++) {
        byte[] bad = good.clone();
        bad[random.nextInt(bad.length)] = (byte) random.nextInt(round % 2 == 0 ? 8 : 256);
        try {
          state.put(SnapshotFormat.read(bad));
          state.put(SnapshotFormat.read(good));
        } catch (SaveException refusal) {
          refused++;
        }
        assertArrayEquals("round " + round, good, SnapshotFormat.write(state.take()));
      }
      assertTrue(refused > 0);
    }
  }

  /** The second game clicks elsewhere between the comparisons, so each restore has much to undo. */
  static void assertGoesOnAlike(Project project, long seed, int moments) throws SaveException {
    Program program = Play.compile(project);
    Random random = new Random(seed);
    try (Play first = new Play(project, program, new RunOptions(seed, OptionalInt.empty()));
        Play second = new Play(project, program, new RunOptions(seed + 1, OptionalInt.empty()))) {
      for (int moment = 0; moment < moments; moment++) {
        playUntilIdle(first, new Random(random.nextLong()));
        playUntilIdle(second, new Random(random.nextLong()));
        second.services().gameState().put(SnapshotFormat.read(state(first)));
        long input = random.nextLong();
        assertEquals(
            "frames after moment " + moment,
            playUntilIdle(first, new Random(input)),
            playUntilIdle(second, new Random(input)));
        assertArrayEquals("state after moment " + moment, state(first), state(second));
      }
    }
  }

  /** Clicks at random until the game could be saved, and returns a hash of each frame. */
  private static List<Integer> playUntilIdle(Play play, Random random) {
    List<Integer> frames = new ArrayList<>();
    play.ticks(1);
    for (int left = 20 + random.nextInt(60);
        !play.isOver() && (left > 0 || !isIdle(play));
        left--) {
      assertTrue("the game never comes to rest", left > -50_000);
      if (random.nextInt(12) == 0) {
        play.point(random.nextInt(play.frame().width()), random.nextInt(play.frame().height()))
            .click(
                random.nextInt(4) == 0
                    ? InputEvent.MouseButton.RIGHT
                    : InputEvent.MouseButton.LEFT);
      }
      frames.add(Arrays.hashCode(play.ticks(1).frame().pixels()));
    }
    return frames;
  }

  private static boolean isIdle(Play play) {
    return play.services().eventQueue().isOpen()
        && play.world().isInterfaceEnabled()
        && play.world().currentRoom().phase == CurrentRoom.Phase.SETTLED;
  }

  private static byte[] state(Play play) {
    return SnapshotFormat.write(play.services().gameState().take());
  }
}
