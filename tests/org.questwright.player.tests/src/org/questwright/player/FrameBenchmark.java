package org.questwright.player;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Compares what a drawn tick costs in two builds of the product, while the player walks about. The
 * cost is the difference between a long and a short run.
 */
public final class FrameBenchmark {
  /** Java is still compiling between the first two, as a run without a window never waits. */
  private static final int[] TICKS = {30_000, 110_000, 310_000};

  private static final int ROUNDS = 3;

  private static final String WALKING =
      """

      function repeatedly_execute_always() {
        if (!player.Moving) player.Walk(Random(Room.Width - 1), Random(Room.Height - 1));
      }
      """;

  private FrameBenchmark() {}

  /** Takes the two commands, and then each project's folder and room. It changes the projects. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    for (int next = 2; next < arguments.length; next += 2) {
      Path game = Path.of(arguments[next]);
      String room = arguments[next + 1];
      Path script = game.resolve("rooms/room" + room + "/room" + room + ".asc");
      Files.writeString(
          script,
          Files.readString(script).replace("repeatedly_execute_always", "unused_always") + WALKING);
      double[] old = microseconds(arguments[0], game, room);
      double[] now = microseconds(arguments[1], game, room);
      for (int stretch = 0; stretch < old.length; stretch++) {
        System.out.printf(
            Locale.ROOT,
            "%-28s from tick %6d: %6.1f and %6.1f microseconds, ratio %.2f%n",
            game.getFileName(),
            TICKS[stretch],
            old[stretch],
            now[stretch],
            now[stretch] / old[stretch]);
      }
    }
  }

  /** Returns the cost of a tick between each length of run and the next. */
  private static double[] microseconds(String command, Path game, String room)
      throws IOException, InterruptedException {
    double[] costs = new double[TICKS.length - 1];
    long shorter = least(command, game, room, TICKS[0]);
    for (int stretch = 0; stretch < costs.length; stretch++) {
      long longer = least(command, game, room, TICKS[stretch + 1]);
      costs[stretch] = (longer - shorter) / 1e3 / (TICKS[stretch + 1] - TICKS[stretch]);
      shorter = longer;
    }
    return costs;
  }

  private static long least(String command, Path game, String room, int ticks)
      throws IOException, InterruptedException {
    long least = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      ProcessBuilder run =
          new ProcessBuilder(
              command,
              "run",
              game.toString(),
              "--headless",
              "--seed=1",
              "--room=" + room,
              "--ticks=" + ticks,
              "--screenshot=" + game.resolve("frame.png"));
      run.environment().put("XDG_CACHE_HOME", game.resolveSibling("cache").toString());
      if (run.redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          != 0) {
        throw new IOException(run.command() + " has failed");
      }
      least = Math.min(least, System.nanoTime() - start);
    }
    return least;
  }
}
