package org.questwright.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Label;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.media.Bitmap;
import org.questwright.media.codec.Images;

/** The preview follows the selection and the files. Its caption tells which picture it has. */
public class PreviewTest {
  @Rule public final Workbench workbench = new Workbench();

  @Test
  public void showsTheSelectedRoom() {
    workbench.newGame("Seen");
    MainWindow.select("Seen", "Rooms", "Room 2", "Script");
    awaitCaption("320 × 200");
    MainWindow.select("Seen", "Rooms", "Room 1", "hDoor");
    awaitCaption("520 × 200");
    MainWindow.select("Seen", "Scripts");
    awaitCaption("Select a room");
  }

  @Test
  public void followsAPictureThatChangesOrBreaks() throws Exception {
    IProject game = workbench.newGame("Seen");
    Path file = workbench.folder("seen").resolve("rooms/room1/background0.png");
    MainWindow.select("Seen", "Rooms", "Room 1");
    Editor.open(game.getFile(Script.GLOBAL));

    Files.write(file, Images.toPng(new Bitmap(640, 400)));
    game.refreshLocal(IResource.DEPTH_INFINITE, null);
    awaitCaption("640 × 400");

    Files.writeString(file, "no picture");
    game.touch(null);
    awaitCaption("rooms/room1/background0.png: ");
  }

  private static void awaitCaption(String start) {
    Ui.until(
        "the caption " + start,
        () ->
            Ui.all(MainWindow.shell(), Label.class)
                .anyMatch(label -> label.getText().startsWith(start)));
  }
}
