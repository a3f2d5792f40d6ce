package org.questwright.workbench;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.ui.Icon;
import org.questwright.ui.build.GameBuilder;

/** A new workspace is ready to play in, and the window offers what an author needs and no more. */
public class FirstStartTest {
  @Rule public final Workbench workbench = new Workbench();

  @Test
  public void showsARoomOfTheStarterGameWithoutProblems() throws Exception {
    IFile shown = FirstStart.shownFile();
    assertEquals(Workbench.STARTER, shown.getProject().getName());
    assertEquals("rooms", shown.getProjectRelativePath().segment(0));
    assertEquals(List.of(), Workbench.problems(shown.getProject()));
    assertTrue(GameBuilder.current(shown.getProject(), null).code().isPresent());
  }

  @Test
  public void hasNoMenusOfTheIde() {
    Editor.open(FirstStart.shownFile());
    assertEquals(List.of("File", "Edit", "Game", "Window", "Help"), MainWindow.menus());
    assertEquals(List.of("Run", "Stop", "Run Configurations…"), MainWindow.itemsOf("Game"));
    assertEquals(
        List.of(
            "New Game…",
            "Open Game…",
            "Import AGS Project…",
            "Close Game",
            "Save",
            "Save All",
            "Revert",
            "Close Editor",
            "Exit"),
        MainWindow.itemsOf("File"));
  }

  @Test
  public void runsOnF5() {
    String command =
        Ui.get(
            () ->
                PlatformUI.getWorkbench()
                    .getService(IBindingService.class)
                    .getPerfectMatch(KeySequence.getInstance("F5"))
                    .getParameterizedCommand()
                    .getName());
    assertEquals("Run", command);
  }

  @Test
  public void hasEveryIcon() {
    for (Icon icon : Icon.values()) {
      assertTrue(icon.name(), Ui.get(() -> icon.descriptor().getImageData(100)).width >= 9);
    }
  }
}
