package org.questwright.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.product.Terminal.Run;

/** A drop-in that adds to the workbench can be taken away again. */
public class DropinsTest {
  private static final String VIEW = "org.example.notes.view";
  private static final String MANIFEST =
      """
      Manifest-Version: 1.0
      Bundle-ManifestVersion: 2
      Bundle-SymbolicName: org.example.notes;singleton:=true
      Require-Bundle: org.eclipse.ui, org.eclipse.ui.views
      """;
  private static final String EXTENSIONS =
      """
      <plugin>
        <extension point="org.eclipse.ui.views">
          <view id="%1$s" name="Notes" class="org.eclipse.ui.views.properties.PropertySheet"/>
        </extension>
        <extension point="org.eclipse.ui.perspectiveExtensions">
          <perspectiveExtension targetID="org.questwright.ui.perspective">
            <view id="%1$s" relationship="bottom" ratio="0.5" relative="org.questwright.ui.games"/>
          </perspectiveExtension>
        </extension>
      </plugin>
      """
          .formatted(VIEW);

  @Rule public final Terminal terminal = new Terminal();

  private int starts;

  @Test(timeout = 400_000)
  public void aViewGoesWithItsJar() throws Exception {
    assumeTrue("xdotool closes the window", System.getProperty("os.name").equals("Linux"));
    Path jar = install();
    assertTrue(showsView("used"));

    Files.delete(jar);
    assertFalse(showsView("new"));
    assertFalse(showsView("used"));
  }

  /** Opens and closes the workbench, and reads the layout that it saves. Nothing may be logged. */
  private boolean showsView(String workspace) throws Exception {
    // The saved layout has the last game's title, so only a new one shows that the start is over.
    String game = "game" + ++starts;
    terminal.questwright("new", game, "--template", "empty").endsWith(0);
    Run workbench = terminal.questwright("open", game, "--workspace", workspace);
    while (!xdotool("getwindowfocus", "getwindowname").startsWith(game)) {
      assertFalse(workbench.err(), workbench.process().waitFor(300, TimeUnit.MILLISECONDS));
    }
    xdotool("key", "alt+F4");
    workbench.endsWith(0);
    Path metadata = terminal.path(workspace).resolve(".metadata");
    Path log = metadata.resolve(".log");
    assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    return Files.readString(metadata.resolve(".plugins/org.eclipse.e4.workbench/workbench.xmi"))
        .lines()
        .filter(line -> line.contains("Placeholder") && line.contains(VIEW))
        .anyMatch(line -> !line.contains("toBeRendered=\"false\""));
  }

  private String xdotool(Object... arguments) throws IOException, InterruptedException {
    Run run = terminal.start(Path.of("xdotool"), arguments);
    run.process().waitFor();
    return run.out();
  }

  private Path install() throws IOException {
    Path folder = Files.createDirectory(terminal.path("dropins"));
    terminal.with("QUESTWRIGHT_DROPINS", folder);
    Path jar = folder.resolve("notes.jar");
    Manifest manifest = new Manifest(new ByteArrayInputStream(MANIFEST.getBytes(UTF_8)));
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      out.putNextEntry(new ZipEntry("plugin.xml"));
      out.write(EXTENSIONS.getBytes(UTF_8));
    }
    return jar;
  }
}
