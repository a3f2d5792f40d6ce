package org.questwright.templates;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Settings;
import org.questwright.model.io.ProjectReader;
import org.questwright.model.project.ProjectFolder;
import org.questwright.plugins.PluginLoader;

/** A template makes a whole project of the author's own. */
public class TemplatesTest {
  private static final Path SOURCES =
      Path.of("../../bundles/org.questwright.templates/src/org/questwright/templates");

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void eachListNamesAllOfItsTemplatesFiles() throws Exception {
    for (String name : Templates.names(PluginLoader.load())) {
      Path root = SOURCES.resolve(name);
      try (Stream<Path> files = Files.walk(root)) {
        assertEquals(
            files
                .filter(Files::isRegularFile)
                .map(file -> root.relativize(file).toString().replace('\\', '/'))
                .collect(Collectors.toCollection(TreeSet::new)),
            BuiltInTemplate.listOf(name).stream()
                .filter(line -> !line.contains(" = "))
                .collect(Collectors.toCollection(TreeSet::new)));
      }
    }
  }

  @Test
  public void eachGameIsValidAndHasItsOwnTitleAndIdentity() throws Exception {
    for (String name : Templates.names(PluginLoader.load())) {
      Settings first = create(name, "A \"quoted\" title");
      assertEquals("A \"quoted\" title", first.getTitle());
      assertNotEquals(first.getGuid(), create(name, "Second").getGuid());
    }
  }

  @Test
  public void anUnknownTemplateMakesNothing() {
    Path folder = temporary.getRoot().toPath().resolve("game");
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> Templates.create(PluginLoader.load(), "nope", folder, "Game"));
    assertEquals(
        "nope: error: there is no such template; choose from: starter, empty, sierra, verb-coin,"
            + " nine-verbs, sample",
        refusal.getMessage());
    assertFalse(Files.exists(folder));
  }

  private Settings create(String template, String title) throws Exception {
    Path folder = temporary.newFolder().toPath();
    Templates.create(PluginLoader.load(), template, folder, title);
    ProjectReader.Result read = ProjectReader.read(new ProjectFolder(folder), PluginLoader.load());
    assertEquals(List.of(), read.diagnostics());
    return read.project().game().getSettings();
  }
}
