package org.questwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.Game;
import org.questwright.model.game.Room;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.io.ProjectReader;
import org.questwright.model.io.ProjectWriter;
import org.questwright.model.project.ProjectFolder;
import org.questwright.model.project.ProjectLayout;
import org.questwright.plugins.PluginLoader;
import org.questwright.templates.Templates;

/**
 * Times {@code check} from a cold start on the starter game, on a project, and on that project with
 * ten times its scripts, rooms and dialogs. Start it with releng/benchmark.
 */
public final class CheckBenchmark {
  private static final int RUNS = 5;
  private static final int COPIES = 10;

  private record Cost(double seconds, double processor, double megabytes) {
    Cost least(Cost other) {
      return new Cost(
          Math.min(seconds, other.seconds),
          Math.min(processor, other.processor),
          Math.min(megabytes, other.megabytes));
    }

    String against(Cost base) {
      return String.format(
          Locale.ROOT,
          "wall %.2fx, CPU %.2fx, memory %.2fx",
          seconds / base.seconds,
          processor / base.processor,
          megabytes / base.megabytes);
    }
  }

  /**
   * Checks one project, and then prints the processor's time and the sum of the peaks of the JVM's
   * memory pools.
   */
  public static final class Probe {
    private Probe() {}

    public static void main(String[] arguments) {
      Outcome outcome = Outcome.of("check", arguments[0]);
      assertEquals(outcome.toString(), Main.FINE, outcome.status());
      long bytes = 0;
      for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
        bytes += pool.getPeakUsage().getUsed();
      }
      System.out.println(
          ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() + " " + bytes);
    }
  }

  private CheckBenchmark() {}

  /** Takes the project's folder, and an empty one to work in. */
  public static void main(String[] arguments) throws Exception {
    Path project = Path.of(arguments[0]);
    List<Path> folders =
        List.of(Path.of(arguments[1], "starter"), project, Path.of(arguments[1], "tenfold"));
    Templates.create(
        PluginLoader.load(),
        Templates.names(PluginLoader.load()).get(0),
        folders.get(0),
        "Starter");
    multiply(project, folders.get(2));
    Cost[] best = new Cost[folders.size()];
    for (int run = 0; run < RUNS * best.length; run++) {
      int which = run % best.length;
      Cost cost = measure(folders.get(which));
      best[which] = best[which] == null ? cost : cost.least(best[which]);
    }
    System.out.printf(
        "%-20s %8s %8s %8s %6s  against the row above%n",
        "project", "lines", "wall s", "CPU s", "MB");
    for (int i = 0; i < best.length; i++) {
      Cost cost = best[i];
      System.out.printf(
          Locale.ROOT,
          "%-20s %8d %8.2f %8.2f %6.0f  %s%n",
          folders.get(i).getFileName(),
          lines(folders.get(i)),
          cost.seconds(),
          cost.processor(),
          cost.megabytes(),
          i == 0 ? "" : cost.against(best[i - 1]));
    }
  }

  private static Cost measure(Path folder) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Probe.class.getName(),
                folder.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String[] printed =
        new String(process.getInputStream().readAllBytes(), UTF_8).strip().split(" ");
    assertEquals(folder + " must pass check", 0, process.waitFor());
    return new Cost(
        (System.nanoTime() - start) / 1e9,
        Long.parseLong(printed[0]) / 1e3,
        Long.parseLong(printed[1]) / 1e6);
  }

  private static long lines(Path folder) throws IOException {
    long lines = 0;
    for (Path file : files(folder)) {
      lines +=
          file.toString().matches(".*\\.(asc|ash|dialog)") ? Files.readAllLines(file).size() : 0;
    }
    return lines;
  }

  /** A copy of a module follows its original and has an empty header, so it sees the same names. */
  private static void multiply(Path from, Path to) throws IOException, InputException {
    copy(from, to, UnaryOperator.identity());
    ProjectFolder folder = new ProjectFolder(to);
    Game game = ProjectReader.read(folder, PluginLoader.load()).project().game();
    List<ScriptModule> modules = List.copyOf(game.getScripts());
    List<Room> rooms = List.copyOf(game.getRooms());
    List<Dialog> dialogs = List.copyOf(game.getDialogs());
    int step =
        1
            + Math.max(
                rooms.stream().mapToInt(Room::getNumber).max().orElse(0),
                dialogs.stream().mapToInt(Dialog::getNumber).max().orElse(0));
    for (int n = 1; n < COPIES; n++) {
      for (ScriptModule module : modules) {
        ScriptModule twin = EcoreUtil.copy(module);
        twin.setName(module.getName() + "Copy" + n);
        game.getScripts().add(game.getScripts().indexOf(module) + 1, twin);
        Files.copy(
            to.resolve(ProjectLayout.script(module)), to.resolve(ProjectLayout.script(twin)));
        Files.writeString(to.resolve(ProjectLayout.header(twin)), "");
      }
      for (Room room : rooms) {
        Room twin = EcoreUtil.copy(room);
        twin.setNumber(room.getNumber() + n * step);
        game.getRooms().add(twin);
        copy(
            from.resolve(ProjectLayout.folder(room)),
            to.resolve(ProjectLayout.folder(twin)),
            name -> name.replace(ProjectLayout.stem(room), ProjectLayout.stem(twin)));
      }
      for (Dialog dialog : dialogs) {
        Dialog twin = EcoreUtil.copy(dialog);
        twin.setNumber(dialog.getNumber() + n * step);
        twin.setName("dCopy" + twin.getNumber());
        game.getDialogs().add(twin);
        Files.copy(
            to.resolve(ProjectLayout.script(dialog)), to.resolve(ProjectLayout.script(twin)));
      }
    }
    ProjectWriter.write(game, folder);
  }

  private static void copy(Path from, Path to, UnaryOperator<String> renaming) throws IOException {
    for (Path file : files(from)) {
      Path target = to.resolve(renaming.apply(from.relativize(file).toString()));
      Files.createDirectories(target.getParent());
      Files.copy(file, target);
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
