package org.questwright.playtest.run;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.List;
import java.util.Optional;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.questwright.model.project.ProjectFolder;
import org.questwright.playtest.drive.TraceableGame;
import org.questwright.playthrough.PlayThrough;
import org.questwright.plugins.PluginLoader;
import org.questwright.templates.Templates;

/** Each template is free of problems, and its own play-throughs pass. */
@RunWith(Parameterized.class)
public class TemplatesPlayTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Parameterized.Parameter public String template;

  @Parameterized.Parameters(name = "{0}")
  public static List<String> templates() {
    return List.of("sierra", "verb-coin", "nine-verbs", "sample");
  }

  @Test
  public void passesItsPlayThroughs() throws Exception {
    ProjectFolder folder = new ProjectFolder(temporary.getRoot().toPath());
    Templates.create(PluginLoader.load(), template, folder.root(), "Test");
    TraceableGame game = TraceableGame.of(folder, PluginLoader.load());
    assertEquals(List.of(), game.scripts().diagnostics());
    assertFalse(PlayThrough.in(folder).isEmpty());
    for (String file : PlayThrough.in(folder)) {
      TestResult outcome =
          TestRun.of(
              game,
              PlayThrough.parse(file, folder.readText(file)),
              folder.root(),
              new TestRun.Options(true, false));
      assertEquals(Optional.empty(), outcome.fault().map(TestResult.Fault::report));
    }
  }
}
