package org.questwright.product;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** What the start scripts do on other systems, as far as Linux can show it. */
public class LaunchersTest {
  @Rule public final Terminal terminal = new Terminal();

  @Before
  public void needsLinux() {
    assumeTrue(System.getProperty("os.name").equals("Linux"));
  }

  @Test
  public void inGitBashTheClassPathIsWrittenForWindows() throws Exception {
    program("bin/cygpath", "[ \"$1\" = -m ] && echo \"C:$2\"");
    program("bin/java", "printf '%s\\n' \"$@\"");
    List<String> arguments =
        terminal
            .with("PATH", terminal.path("bin") + ":" + System.getenv("PATH"))
            .with("JAVA_HOME", terminal.getRoot())
            .with("QUESTWRIGHT_DROPINS", "/my plug-ins")
            .questwright("check")
            .endsWith(0)
            .out()
            .lines()
            .toList();
    String home = "C:" + Product.command().toRealPath().getParent();
    assertEquals(
        home + "/plugins/*;" + home + "/dropins/*;C:/my plug-ins/*",
        arguments.get(arguments.indexOf("-cp") + 1));
  }

  @Test
  public void bothMacApplicationsPreferAppleSilicon() throws Exception {
    terminal.questwright("new", "game", "--template", "empty").endsWith(0);
    terminal.questwright("export", "game", "--out", "out", "--target", "macos").endsWith(0);
    for (Path plist :
        List.of(
            terminal.path("out/game.app/Contents/Info.plist"),
            Path.of("../../releng/org.questwright.product/macos/Info.plist"))) {
      assertTrue(
          Files.readString(plist)
              .contains("<key>LSArchitecturePriority</key><array><string>arm64</string>"));
    }
  }

  /** In the C locale Java can no more name this folder than Windows one outside its code page. */
  @Test(timeout = 300_000)
  public void aGameEndsWellIfJavaCannotNameTheUsersCache() throws Exception {
    terminal.questwright("new", "game", "--template", "empty").endsWith(0);
    terminal.questwright("export", "game", "--out", "out", "--target", "portable").endsWith(0);
    String play =
        "LC_ALL=C HOME=$PWD \"$0/bin/java\" -Dquestwright.classes=\"$(printf 'Micha\\305\\202')\""
            + " -jar out/lib/play.jar --ticks 1 --renderer opengl";
    assertEquals(
        "",
        terminal
            .start(Path.of("sh"), "-c", play, System.getProperty("java.home"))
            .endsWith(0)
            .err());
  }

  private void program(String file, String script) throws IOException {
    Files.createDirectories(terminal.path(file).getParent());
    Files.writeString(terminal.path(file), "#!/bin/sh\n" + script + "\n");
    assertTrue(terminal.path(file).toFile().setExecutable(true));
  }
}
