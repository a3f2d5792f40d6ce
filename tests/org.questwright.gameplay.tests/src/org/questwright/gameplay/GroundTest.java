package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.Test;
import org.questwright.engine.path.Ground;
import org.questwright.engine.path.Pathfinder;
import org.questwright.engine.path.Point;
import org.questwright.engine.world.Route;
import org.questwright.engine.world.Things;
import org.questwright.media.Mask;
import org.questwright.model.project.MaskKind;

/** Walks over awkward ground. */
public class GroundTest {
  private final TestGame game = new TestGame();

  @Test
  public void walkStraightAlongAJaggedEdgeStaysOnIt() {
    game.mask(1, MaskKind.WALKABLE_AREAS, 0, 0, 0, 320, 200);
    for (int step = 0; step < 30; step++) {
      game.mask(1, MaskKind.WALKABLE_AREAS, 1, 10 * step, 100 + 3 * step + step % 2, 10, 100);
    }
    game.global(
        "function repeatedly_execute_always() { if (cEgo.Moving) Expect(GetWalkableAreaAt(cEgo.x,"
            + " cEgo.y), 1); }");
    game.onStart(
        """
        int y = 150;
        while (y < 200) {
          cEgo.x = 9; cEgo.y = 103;
          cEgo.WalkStraight(295, y, eBlock);
          Expect(GetWalkableAreaAt(cEgo.x, cEgo.y), 1);
          cEgo.WalkStraight(cEgo.x, 199, eBlock);
          Expect(cEgo.y, 199);
          y += 7;
        }
        Log("free");
        """);
    try (Play play = game.start()) {
      assertEquals("free", play.finish().log());
    }
  }

  @Test
  public void placeOnWalkableAreaFindsAStripOfOnePixel() {
    game.mask(1, MaskKind.WALKABLE_AREAS, 0, 0, 0, 320, 200)
        .mask(1, MaskKind.WALKABLE_AREAS, 1, 0, 77, 320, 1);
    try (Play play =
        game.onStart("cEgo.PlaceOnWalkableArea(); Log(\"%d,%d\", cEgo.x, cEgo.y);").start()) {
      assertEquals("100,77", play.log());
    }
  }

  @Test
  public void aLongFlatWalkEndsOnItsTargetAndStopsAtOnce() {
    game.addRoom(3, 2000, 200);
    game.onStart("player.ChangeRoom(3, 50, 150);");
    game.script(
        3,
        "function room_AfterFadeIn() { cEgo.Walk(1850, 157); while (cEgo.x != 1850) Wait(1);"
            + " Log(\"%d %d %d\", cEgo.y, cEgo.Moving, cEgo.Frame); }");
    try (Play play = game.start()) {
      assertEquals("157 0 0", play.finish().log());
    }
  }

  @Test
  public void pathsThroughRandomWallsAreOnTheGroundAndNearlyShortest() {
    Random random = new Random(4);
    for (int round = 0; round < 200; round++) {
      Mask mask = new Mask(60, 40);
      Arrays.fill(mask.values(), (byte) 1);
      Ground ground = new Ground(60, 40);
      ground.reset(mask, new boolean[Things.AREAS]);
      for (int wall = 0; wall < 12; wall++) {
        int x = 2 + random.nextInt(56);
        int y = random.nextInt(40) - 5;
        ground.block(x, y, Math.min(58, x + 1 + random.nextInt(8)), y + 1 + random.nextInt(20));
      }
      check(ground, new Point(0, random.nextInt(40)), new Point(59, random.nextInt(40)));
    }
  }

  @Test
  public void soAreThoseThroughNoise() {
    Random random = new Random(5);
    Ground ground = new Ground(60, 40);
    for (int round = 0; round < 300; round++) {
      Mask mask = new Mask(60, 40);
      for (int y = 0; y < 40; y++) {
        for (int x = 0; x < 60; x++) {
          mask.set(x, y, random.nextInt(100) < round % 60 ? 0 : 1);
        }
      }
      Point from = new Point(random.nextInt(60), random.nextInt(40));
      Point to = new Point((from.x() + 30) % 60, random.nextInt(40));
      mask.set(from.x(), from.y(), 1);
      ground.reset(mask, new boolean[Things.AREAS]);
      check(ground, from, to);
    }
  }

  private static void check(Ground ground, Point from, Point to) {
    int[] points = Pathfinder.find(ground, from, to);
    if (points.length == 0) {
      assertEquals(Double.MAX_VALUE, gridDistance(ground, from, to), 0);
      return;
    }
    Route route = new Route(points, 1, 1);
    int steps = 0;
    for (; !route.isDone(); steps++) {
      route.advance(1);
      assertTrue(ground.isOpen(route.x(), route.y()));
    }
    double shortest = gridDistance(ground, from, to);
    assertEquals(shortest < Double.MAX_VALUE, to.equals(new Point(route.x(), route.y())));
    assertTrue(steps + " steps for " + shortest, steps <= shortest + 1);
  }

  /** Returns the length of the shortest way from cell to neighbouring cell. */
  private static double gridDistance(Ground ground, Point from, Point to) {
    Map<Point, Double> distances = new HashMap<>(Map.of(from, 0.0));
    Deque<Point> waiting = new ArrayDeque<>(List.of(from));
    while (!waiting.isEmpty()) {
      Point at = waiting.remove();
      for (int way = 0; way < 9; way++) {
        Point next = new Point(at.x() + way % 3 - 1, at.y() + way / 3 - 1);
        double distance = distances.getOrDefault(at, 0.0) + Math.hypot(way % 3 - 1, way / 3 - 1);
        if (ground.isOpen(next.x(), next.y())
            && distance < distances.getOrDefault(next, Double.MAX_VALUE) - 1e-9) {
          distances.put(next, distance);
          waiting.add(next);
        }
      }
    }
    return distances.getOrDefault(to, Double.MAX_VALUE);
  }
}
