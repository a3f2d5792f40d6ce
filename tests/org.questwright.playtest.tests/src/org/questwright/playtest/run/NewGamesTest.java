package org.questwright.playtest.run;

import static org.junit.Assert.assertEquals;

import java.util.Optional;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.model.project.ProjectFolder;
import org.questwright.playtest.drive.TraceableGame;
import org.questwright.playthrough.PlayThrough;
import org.questwright.plugins.PluginLoader;
import org.questwright.templates.Templates;

/** A new game behaves as one of the newest AGS. */
public class NewGamesTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void everyTemplateHasTheNewestBehaviour() throws Exception {
    for (String template : Templates.names(PluginLoader.load())) {
      ProjectFolder folder = create(template);
      String script = "scripts/GlobalScript.asc";
      folder.write(
          script,
          folder.readText(script)
              + """
              #ifver 3.6.3
              int waited = -1;
              function on_text_input(int letter) { waited = WaitInput(eInputAny, 2); }
              #endif
              """);
      assertPasses(folder, "type \"x\"\nexpect waited >= 0");
    }
  }

  @Test
  public void controlAndQOpensTheQuitPanel() throws Exception {
    assertPasses(
        create("sierra"),
        """
        press Q
        expect !gQuit.Visible
        press Ctrl+Q
        expect gQuit.Visible
        """);
  }

  @Test
  public void theLoadPanelOpensWithTheNewestSaveChosen() throws Exception {
    assertPasses(
        create("sierra"),
        """
        press F5
        type "First"
        press Enter
        wait 5
        press F7
        expect lstLoad.ItemCount == 1 && lstLoad.SelectedIndex == 0
        """);
  }

  private ProjectFolder create(String template) throws Exception {
    ProjectFolder folder = new ProjectFolder(temporary.newFolder().toPath());
    Templates.create(PluginLoader.load(), template, folder.root(), "Test");
    return folder;
  }

  private static void assertPasses(ProjectFolder folder, String steps) throws Exception {
    PlayThrough play = PlayThrough.parse("a.play", "play-through 1\n" + steps);
    TestResult outcome =
        TestRun.of(
            TraceableGame.of(folder, PluginLoader.load()),
            play,
            folder.root(),
            TestRun.Options.PLAIN);
    assertEquals(Optional.empty(), outcome.fault().map(TestResult.Fault::report));
  }
}
