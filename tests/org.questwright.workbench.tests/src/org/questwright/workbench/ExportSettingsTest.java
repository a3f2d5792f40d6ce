package org.questwright.workbench;

import static org.junit.Assert.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Text;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.model.project.ProjectFiles;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.session.OpenGames;

/** Settings has the icon and the players' defaults, which are files of their own. */
public class ExportSettingsTest {
  @Rule public final Workbench workbench = new Workbench();

  @Test
  public void setsTheIconAndADefaultAndUndoesBoth() throws Exception {
    OpenGame game = OpenGames.of(workbench.newGame("Branded"));
    ProjectFiles files = game.draft().files();
    Path picture = Files.write(workbench.folder("mark.png"), files.read("sprites/32.png"));
    Author.open("Settings", "Branded", "Settings");

    RealInput.click(Author.cell("Icon", 0, 1));
    RealInput.pickFile("Choose a Picture: Icon", picture);
    Ui.until("the icon", () -> files.exists("icon.png"));

    RealInput.click(Author.cell("Music volume", 0, 1));
    Ui.until("the field", () -> Ui.display().getFocusControl() instanceof Text);
    RealInput.type("40\n");
    Ui.until("the setting", () -> files.exists("settings.ini"));
    assertEquals("music-volume = 40\n", Ui.get(() -> files.readText("settings.ini")));

    RealInput.click(Author.cell("Icon", 0, 1));
    Author.press(Author.dialog("Icon"), "Remove");
    Ui.until("the icon to go", () -> !files.exists("icon.png"));

    RealInput.keys("ctrl+z");
    Ui.until("the icon to return", () -> files.exists("icon.png"));
    RealInput.keys("ctrl+z");
    RealInput.keys("ctrl+z");
    Ui.until("both files to go", () -> !files.exists("icon.png") && !files.exists("settings.ini"));
  }
}
