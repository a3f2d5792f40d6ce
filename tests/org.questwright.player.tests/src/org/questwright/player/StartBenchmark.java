package org.questwright.player;

import com.jogamp.newt.opengl.GLWindow;
import com.jogamp.opengl.GL;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLProfile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Compares an exported game's time to its first frame with that of a JOGL window that draws
 * nothing.
 */
public final class StartBenchmark {
  private static final int ROUNDS = 7;

  /** Opens a window, shows one frame, and makes a file. With a second argument it then stays. */
  public static final class EmptyWindow {
    private EmptyWindow() {}

    public static void main(String[] arguments) throws IOException {
      GLWindow window = GLWindow.create(new GLCapabilities(GLProfile.getGL2ES2()));
      window.setSize(960, 600);
      window.setVisible(true);
      window.getContext().makeCurrent();
      window.getGL().glClearColor(1, 0, 0, 1);
      window.getGL().glClear(GL.GL_COLOR_BUFFER_BIT);
      window.swapBuffers();
      Files.createFile(Path.of(arguments[0]));
      if (arguments.length > 1) {
        System.in.read();
      }
      Runtime.getRuntime().halt(0);
    }
  }

  private StartBenchmark() {}

  /** Takes the folder of a Linux package, and one to work in. */
  public static void main(String[] arguments) throws Exception {
    Path game = Path.of(arguments[0]);
    Path work = Path.of(arguments[1]);
    Path sign = work.resolve("frame.png");
    Path classes =
        Path.of(StartBenchmark.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> empty =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            game + "/lib/gluegen-rt.jar:" + game + "/lib/jogl-all.jar:" + classes,
            EmptyWindow.class.getName(),
            sign.toString());
    List<String> play =
        List.of(
            game.resolve("play").toString(),
            "--ticks",
            "1",
            "--renderer",
            "opengl",
            "--screenshot",
            sign.toString());
    List<String> staying = Stream.concat(empty.stream(), Stream.of("stay")).toList();
    long[][] shown = new long[3][ROUNDS];
    long[][] written = new long[3][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      Path home = Files.createDirectory(work.resolve("home" + round));
      written[0][round] = millisUntil(sign, empty, home);
      written[1][round] = millisUntil(sign, play, home);
      written[2][round] = millisUntil(sign, play, home);

      Files.delete(sign);
      ScreenTimer screen = new ScreenTimer(Files.createDirectory(work.resolve("player" + round)));
      shown[0][round] = screen.millisUntilShown(staying, Process::destroy);
      shown[1][round] = screen.millisUntilShown(play.subList(0, 1), open -> screen.closeWindow());
      shown[2][round] = screen.millisUntilShown(play.subList(0, 1), open -> screen.closeWindow());
    }
    print("Started without flags, until a picture is on the screen", shown);
    print("Started with flags, until a screenshot is written", written);
    Files.deleteIfExists(sign);
    Path home = work.resolve("home0");
    long bare = residentKilobytes(staying, home);
    long playing =
        residentKilobytes(List.of(play.get(0), "--ticks", "1000", "--renderer", "opengl"), home);
    System.out.printf(
        Locale.ROOT,
        "Resident memory: %d MB against %d MB, %.2f%n",
        playing >> 10,
        bare >> 10,
        (double) playing / bare);
  }

  private static void print(String method, long[][] times) {
    System.out.println(method);
    List<String> titles =
        List.of("An empty JOGL window", "The game's very first start", "Its later starts");
    Stream.of(times).forEach(Arrays::sort);
    for (int row = 0; row < times.length; row++) {
      System.out.printf(
          Locale.ROOT,
          "  %-28s %5d ms %5.2f%n",
          titles.get(row),
          times[row][ROUNDS / 2],
          (double) times[row][ROUNDS / 2] / times[0][ROUNDS / 2]);
    }
  }

  /** Returns what Linux says of a process after it has run for ten seconds. */
  private static long residentKilobytes(List<String> command, Path home)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("XDG_CACHE_HOME", home.toString());
    Process process = builder.start();
    Thread.sleep(10_000);
    String status = Files.readString(Path.of("/proc", Long.toString(process.pid()), "status"));
    process.destroyForcibly();
    return Long.parseLong(status.replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1"));
  }

  private static long millisUntil(Path sign, List<String> command, Path home)
      throws IOException, InterruptedException {
    Files.deleteIfExists(sign);
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().put("XDG_CACHE_HOME", home.toString());
    long start = System.nanoTime();
    Process process = builder.start();
    while (!Files.exists(sign) && process.isAlive()) {
      Thread.sleep(5);
    }
    long millis = (System.nanoTime() - start) / 1_000_000;
    if (process.waitFor() != 0) {
      throw new IOException(command + " has failed");
    }
    return millis;
  }
}
