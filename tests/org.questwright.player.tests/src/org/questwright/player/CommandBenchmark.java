package org.questwright.player;

import java.awt.AWTException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Times the installed commands, each in a new JVM, against {@code javac} for a class of one line.
 */
public final class CommandBenchmark {
  private static final int ROUNDS = 9;

  /** Something that is timed. */
  private interface Trial {
    void run(int round) throws IOException, InterruptedException;
  }

  private interface Sign {
    boolean shows() throws IOException, InterruptedException;
  }

  private final Path work;
  private final String questwright;

  /** The nanoseconds of a round that do not count. */
  private long closing;

  private CommandBenchmark(Path work, String questwright) {
    this.work = work;
    this.questwright = questwright;
  }

  /** Takes the command, and a folder that holds a project as {@code game}. */
  public static void main(String[] arguments) throws Exception {
    new CommandBenchmark(Path.of(arguments[1]), arguments[0]).measure();
  }

  private void measure() throws AWTException, IOException, InterruptedException {
    Files.writeString(work.resolve("Line.java"), "class Line {}");
    finish(questwright, "new", "starter");
    while (!hasArchive()) {
      Thread.sleep(200);
    }
    Path room = work.resolve("game/rooms/room1/room1.asc");
    String javac = Path.of(System.getProperty("java.home"), "bin", "javac").toString();
    Map<String, Trial> trials = new LinkedHashMap<>();
    trials.put("javac", round -> finish(javac, "Line.java"));
    trials.put("check of the starter game", round -> finish(questwright, "check", "starter"));
    trials.put("check of the project", round -> finish(questwright, "check", "game"));
    Trial run = round -> finish(questwright, "run", "game", "--headless", "--ticks", "1");
    trials.put(
        "run after an edit of a room",
        round -> {
          Files.writeString(room, "\nint edit" + round + ";\n", StandardOpenOption.APPEND);
          run.run(round);
        });
    trials.put("run, unchanged", run);
    trials.put(
        "the workbench's window",
        round ->
            openWorkbench(
                () ->
                    start("xdotool", "search", "--onlyvisible", "--name", "Questwright").waitFor()
                        == 0));
    ScreenTimer screen = new ScreenTimer(work);
    trials.put("the same, with its room drawn", round -> openWorkbench(screen::showsColor));
    double unit = 0;
    for (Map.Entry<String, Trial> trial : trials.entrySet()) {
      double[] times = sortedMillis(trial.getValue());
      double millis = times[ROUNDS / 2];
      unit = unit == 0 ? millis : unit;
      System.out.printf(
          Locale.ROOT,
          "%-30s %6.0f ms %5.2f, slowest %5.2f%n",
          trial.getKey(),
          millis,
          millis / unit,
          times[ROUNDS - 1] / unit);
    }
    finish(questwright, "export", "starter", "--target", "linux", "--out", "package");
    String jogl =
        String.join(
            File.pathSeparator,
            "package/lib/gluegen-rt.jar",
            "package/lib/jogl-all.jar",
            CommandBenchmark.class.getProtectionDomain().getCodeSource().getLocation().getPath());
    double[] window =
        sortedMillis(
            round ->
                finish(
                    javac.replaceFirst("c$", ""),
                    "-cp",
                    jogl,
                    StartBenchmark.EmptyWindow.class.getName(),
                    "sign" + round));
    System.out.printf(Locale.ROOT, "%-30s %6.0f ms%n", "an empty JOGL window", window[ROUNDS / 2]);
  }

  private boolean hasArchive() {
    return Stream.ofNullable(work.resolve("cache/questwright/commands").toFile().list())
        .flatMap(Stream::of)
        .anyMatch(name -> name.endsWith(".stamp"));
  }

  /** The workbench is closed as by its user, and that time does not count. */
  private void openWorkbench(Sign open) throws IOException, InterruptedException {
    Process workbench = start(questwright, "open", "starter", "--workspace", "workspace");
    while (!open.shows()) {
      Thread.sleep(100);
    }
    long shown = System.nanoTime();
    Thread.sleep(3_000);
    finish("xdotool", "key", "alt+F4");
    workbench.waitFor();
    closing = System.nanoTime() - shown;
  }

  /** The first round fills the caches, and does not count. */
  private double[] sortedMillis(Trial trial) throws IOException, InterruptedException {
    long[] times = new long[ROUNDS];
    trial.run(ROUNDS);
    for (int round = 0; round < ROUNDS; round++) {
      closing = 0;
      long start = System.nanoTime();
      trial.run(round);
      times[round] = System.nanoTime() - start - closing;
    }
    return Arrays.stream(times).sorted().mapToDouble(nanos -> nanos / 1e6).toArray();
  }

  private void finish(String... command) throws IOException, InterruptedException {
    if (start(command).waitFor() != 0) {
      throw new IOException(List.of(command) + " has failed; see " + work.resolve("log"));
    }
  }

  private Process start(String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(work.toFile())
            .redirectErrorStream(true)
            .redirectOutput(work.resolve("log").toFile());
    builder.environment().put("XDG_CACHE_HOME", work.resolve("cache").toString());
    builder.environment().remove("CI");
    return builder.start();
  }
}
