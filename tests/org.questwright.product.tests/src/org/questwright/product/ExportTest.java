package org.questwright.product;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.Rule;
import org.junit.Test;

/** Packages are made by the finished product, and played as players do. */
public class ExportTest {
  @Rule public final Terminal terminal = new Terminal();

  @Test(timeout = 300_000)
  public void theSamplePlaysWithNothingInstalledAndAsItDoesInRun() throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"));
    terminal.questwright("new", "Sample", "--template", "sample").endsWith(0);
    terminal.questwright("export", "Sample", "--out", "out").endsWith(0);
    terminal
        .questwright("run", "Sample", "--headless", "--ticks", 45, "--screenshot", "run.png")
        .endsWith(0);
    // The shell spells the name, since this process may be in a locale that cannot.
    String place = "\"$(printf 'my g\\303\\244mes \\303\\251')\"";
    terminal
        .start(
            Path.of("sh"),
            "-c",
            "mkdir " + place + " && tar xzf out/archive/Sample-linux.tar.gz -C " + place)
        .endsWith(0);
    String play =
        "env -i PATH=/nowhere HOME=\"$PWD\" DISPLAY=$DISPLAY XAUTHORITY=$XAUTHORITY"
            + " JAVA_TOOL_OPTIONS=-Xmx64m "
            + place
            + "/Sample/play --seed 0 --ticks 45 ";

    terminal.start(Path.of("sh"), "-c", play + "--headless --screenshot headless.png").endsWith(0);
    terminal
        .start(
            Path.of("sh"),
            "-c",
            play + "--renderer opengl --scaling integer --smoothing on --screenshot window.png")
        .endsWith(0);

    assertArrayEquals(terminal.pixels("run.png"), terminal.pixels("headless.png"));
    int[] window = terminal.pixels("window.png");
    int[] headless = terminal.pixels("headless.png");
    // The cursor is where the real mouse is.
    assertTrue(
        IntStream.range(0, window.length).filter(at -> window[at] != headless[at]).count() < 1000);
    assertTrue(
        Files.size(terminal.path("out/archive/Sample-linux.tar.gz"))
                - Files.size(terminal.path("out/game.qwpack"))
            < 45_000_000);
    assertEquals("[SOUTH]\n", run(GamepadProbe.class));
    assertEquals("ffffc800\n", run(FirstFrameProbe.class));
  }

  @Test
  public void aPackageHasNoToolsOrSourcesAndIsAlwaysTheSame() throws Exception {
    terminal.withoutDisplay().questwright("new", "game").endsWith(0);
    Files.writeString(terminal.path("game/notes.txt"), "The butler did it.");
    assertTrue(export("portable").out().contains("need Java 17"));
    byte[] first = Files.readAllBytes(terminal.path("out/archive/game-portable.zip"));
    export("portable");
    assertArrayEquals(first, Files.readAllBytes(terminal.path("out/archive/game-portable.zip")));

    List<String> packed = new ArrayList<>(namesIn("out/game.qwpack"));
    try (Stream<Path> jars = Files.list(terminal.path("out/lib"))) {
      for (Path jar : jars.toList()) {
        packed.addAll(namesIn(jar.toString()));
      }
    }
    try (Stream<Path> licences = Files.walk(terminal.path("out/licences"))) {
      String texts = "";
      for (Path licence : licences.filter(Files::isRegularFile).toList()) {
        texts += Files.readString(licence, StandardCharsets.ISO_8859_1);
      }
      assertTrue(
          texts.contains("the Questwright authors") && texts.contains("Eclipse Public License"));
      assertTrue(texts.contains("zlib License") && !texts.contains("<year> <"));
    }
    assertTrue(
        packed.containsAll(List.of("scripts.code", "org/questwright/engine/session/Engine.class")));
    assertEquals(
        List.of(),
        packed.stream()
            .filter(
                name ->
                    name.matches(
                        ".*\\.(asc|ash|dialog|play)|notes.txt|org/eclipse/(xtext|swt|ui|core)/.*|org/questwright/(compiler|script(?!/runtime/)|debug|ui)/.*"))
            .toList());
    try (FileSystem zip =
        FileSystems.newFileSystem(
            terminal.path("out/archive/game-portable.zip"),
            Map.of("enablePosixFileAttributes", true))) {
      assertTrue(
          Files.getPosixFilePermissions(zip.getPath("game/play"))
              .contains(PosixFilePermission.OTHERS_EXECUTE));
    }
  }

  @Test
  public void aTitleStaysTextInThePackagesOfOtherSystems() throws Exception {
    terminal.withoutDisplay().questwright("new", "game").endsWith(0);
    Path settings = terminal.path("game/game.qw");
    Files.writeString(
        settings,
        Files.readString(settings)
            .replace("title = \"game\"", "title = \"<Tom> & $(Jerry) %PATH%\""));
    export("macos");
    assertTrue(
        Files.readString(terminal.path("out/Tom-Jerry-PATH.app/Contents/Info.plist"))
            .contains(">&lt;Tom&gt; &amp; $(Jerry) %PATH%<"));
    terminal
        .start(
            terminal.path("out/Tom-Jerry-PATH.app/Contents/MacOS/play"), "--headless", "--ticks", 1)
        .endsWith(0);
    export("windows");
    assertFalse(Files.exists(terminal.path("out/Tom-Jerry-PATH.app")));
    assertFalse(Files.readString(terminal.path("out/play.cmd")).contains("%PATH%"));
    assertTrue(Files.exists(terminal.path("out/lib/jogl-all-natives-windows-amd64.jar")));
    assertEquals(
        List.of("windows/x64/org/lwjgl/lwjgl.dll", "windows/x64/org/lwjgl/sdl/SDL3.dll"),
        namesIn("out/lib/lwjgl-natives.jar"));
  }

  @Test
  public void oneExportMakesPackagesForSeveralSystemsAndWarnsOfDebugMode() throws Exception {
    terminal.withoutDisplay().questwright("new", "game", "--template", "empty").endsWith(0);
    Path settings = terminal.path("game/game.qw");
    String plain = Files.readString(settings).replaceAll(" *debugMode = \\w+\\R", "");
    Files.writeString(
        settings, plain.replace("title = \"game\"", "title = \"Con\"\ndebugMode = true"));
    String said = export("windows,macos").out();
    assertTrue(said, said.contains("Debug mode is on"));
    assertTrue(said, said.contains("windows: Give players archive/Con-game-windows.zip."));
    assertTrue(Files.exists(terminal.path("out/windows/play.cmd")));
    assertTrue(Files.exists(terminal.path("out/macos/archive/Con-game-macos.tar.gz")));

    Path alert = terminal.newFolder("tools").toPath().resolve("osascript");
    Files.writeString(alert, "#!/bin/sh\necho \"$2\" > alert.txt\n").toFile().setExecutable(true);
    terminal
        .start(
            Path.of("sh"),
            "-c",
            "PATH=$PWD/tools JAVA_HOME=nowhere out/macos/Con-game.app/Contents/MacOS/play")
        .endsWith(1);
    assertTrue(Files.readString(terminal.path("alert.txt")).contains("needs Java 17 or later"));
  }

  @Test
  public void refusesOtherFilesAWrongJdkAndAGameWithErrors() throws Exception {
    terminal.withoutDisplay().questwright("new", "game", "--template", "empty").endsWith(0);
    Files.writeString(terminal.newFolder("letters").toPath().resolve("README.txt"), "mine");
    assertTrue(
        terminal
            .questwright("export", "game", "--out", "letters")
            .endsWith(1)
            .err()
            .contains("holds README.txt, which no export has put there"));
    assertEquals("mine", Files.readString(terminal.path("letters/README.txt")));

    Files.writeString(
        terminal.newFolder("jdk").toPath().resolve("release"),
        "OS_NAME=\"Darwin\"\nJAVA_VERSION=\"17.0.9\"\n");
    assertTrue(
        terminal
            .questwright("export", "game", "--out", "out", "--target", "windows", "--jdk", "jdk")
            .endsWith(1)
            .err()
            .contains("this JDK is for Darwin, not for windows"));

    Files.writeString(terminal.path("game/rooms/room1/room1.asc"), "int a = b;");
    assertTrue(
        terminal
            .questwright("export", "game", "--out", "out")
            .endsWith(1)
            .err()
            .contains("room1.asc:1:9: error: "));
    assertFalse(Files.exists(terminal.path("out")));
  }

  @Test
  public void playsWithoutItsSpeechResumesASaveAndReportsACrash() throws Exception {
    terminal.withoutDisplay().questwright("new", "game", "--template", "empty").endsWith(0);
    Files.write(terminal.newFolder("game", "speech").toPath().resolve("ego1.wav"), new byte[50]);
    Files.writeString(
        terminal.path("game/scripts/GlobalScript.asc"),
        """
        int ticks;
        function repeatedly_execute() {
          ticks++;
          if (ticks == 1) System.Log(5, "speech %d", IsSpeechVoxAvailable());
          if (ticks == 50) SaveGameSlot(1, "Fifty");
          if (ticks == 120) ticks = ticks / (ticks - 120);
        }
        """);
    export("portable");
    Path play = terminal.path("out/play");
    assertEquals(
        "speech 1\n",
        terminal.start(play, "--headless", "--ticks", 100, "--saves", "mine").endsWith(0).out());
    Files.delete(terminal.path("out/speech.qwpack"));
    assertEquals(
        "speech 0\n", terminal.start(play, "--headless", "--ticks", 100).endsWith(0).out());

    String said =
        terminal
            .start(
                play, "--headless", "--ticks", 100, "--saves", "mine", "mine/saves/slot001.qwsave")
            .endsWith(1)
            .err();
    assertTrue(said, said.contains("Sorry: the game has met an error"));
    String report =
        Files.readString(
            terminal.path(said.strip().lines().reduce((earlier, later) -> later).orElseThrow()));
    assertTrue(
        report, report.contains("GlobalScript.asc:6") && report.contains("division by zero"));

    assertEquals(
        "out/README.txt: error: it cannot be restored: the file is not a saved game\n",
        terminal.start(play, "--headless", "out/README.txt").endsWith(1).err());
  }

  private String run(Class<?> probe) throws Exception {
    Path folder = Files.createDirectories(terminal.path("probe/org/questwright/product"));
    String file = probe.getSimpleName() + ".class";
    try (InputStream code = probe.getResourceAsStream(file)) {
      Files.copy(code, folder.resolve(file));
    }
    return terminal
        .start(
            terminal.path("out/runtime/bin/java"),
            "--add-opens=java.desktop/sun.awt=ALL-UNNAMED",
            "-cp",
            "out/lib/play.jar:probe",
            probe.getName())
        .endsWith(0)
        .out();
  }

  private Terminal.Run export(String target) throws Exception {
    return terminal.questwright("export", "game", "--out", "out", "--target", target).endsWith(0);
  }

  private List<String> namesIn(String archive) throws IOException {
    try (ZipFile zip = new ZipFile(terminal.path(archive).toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
