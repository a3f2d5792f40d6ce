package org.questwright.export;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.edit.Draft;
import org.questwright.edit.EditRefusedException;
import org.questwright.edit.property.Property;
import org.questwright.media.Bitmap;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.project.ProjectFolder;
import org.questwright.plugins.PluginLoader;
import org.questwright.templates.Templates;

/** The icon, the splash picture and the default settings are edited like other properties. */
public class ExportPropertiesTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private ProjectFolder folder = new ProjectFolder(Path.of(""));

  @Before
  public void createGame() throws Exception {
    folder = new ProjectFolder(temporary.newFolder().toPath());
    Templates.create(PluginLoader.load(), "empty", folder.root(), "Test");
  }

  @Test
  public void aSettingChangesItsOwnLineAndIsUndone() throws Exception {
    String mine = "# for the jam\nvolume = 80 ; not too loud\n";
    folder.write("settings.ini", mine);
    Draft draft = new Draft(folder, PluginSet.NONE);
    assertEquals(80, property(draft, "Volume").value());
    property(draft, "Volume").set(draft, 60);
    property(draft, "Keep place").set(draft, false);
    draft.save();
    assertEquals(
        "# for the jam\nvolume = 60 ; not too loud\nkeep-place = off\n",
        folder.readText("settings.ini"));
    assertEquals(false, property(draft, "Keep place").value());
    draft.undo();
    draft.undo();
    draft.save();
    assertEquals(mine, folder.readText("settings.ini"));
  }

  @Test
  public void aWrongValueOrFileChangesNothing() throws Exception {
    Draft draft = new Draft(folder, PluginSet.NONE);
    assertEquals(
        "The setting text-speed must be a number from 25 to 400, not '5'.",
        assertThrows(EditRefusedException.class, () -> property(draft, "Text speed").set(draft, 5))
            .getMessage());
    Path letter = Files.writeString(temporary.newFile("letter.png").toPath(), "Dear Wren");
    String refusal =
        assertThrows(
                InputException.class, () -> property(draft, "Icon").set(draft, Optional.of(letter)))
            .getMessage();
    assertTrue(refusal, refusal.startsWith(letter + ": error: "));
    assertFalse(draft.isDirty());
  }

  @Test
  public void aPictureIsSetAndRemovedWithUndo() throws Exception {
    Draft draft = new Draft(folder, PluginSet.NONE);
    int[] pixels = {0xFF102030, 0x80FFFFFF};
    Path file = Files.write(temporary.newFile().toPath(), Images.toPng(new Bitmap(2, 1, pixels)));
    Property splash = property(draft, "Splash");
    splash.set(draft, Optional.of(file));
    splash.set(draft, Optional.empty());
    assertEquals("", splash.value());
    draft.undo();
    draft.save();
    assertArrayEquals(pixels, Images.read(folder.read("splash.png")).toBitmap().pixels());
    draft.undo();
    draft.save();
    assertFalse(folder.exists("splash.png"));
  }

  private static Property property(Draft draft, String label) {
    return ExportProperties.of(draft).stream()
        .flatMap(section -> section.properties().stream())
        .filter(property -> property.label().equals(label))
        .findFirst()
        .orElseThrow();
  }
}
