package org.questwright.workbench;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.ui.Icon;
import org.questwright.ui.build.GameBuilder;
import org.questwright.ui.editor.TopicInput;
import org.questwright.ui.workspace.Games;

/** A new workspace is ready to play in, and the window offers what an author needs and no more. */
public class FirstStartTest {
  @Rule public final Workbench workbench = new Workbench();

  @Test
  public void showsARoomOfTheStarterGameWithoutProblems() throws Exception {
    IProject starter = Games.named(Workbench.STARTER).orElseThrow();
    assertEquals(new TopicInput(starter, "/rooms:1"), FirstStart.shown());
    assertEquals(List.of(), Workbench.problems(starter));
    assertTrue(GameBuilder.current(starter, null).code().isPresent());
  }

  @Test
  public void hasNoMenusOfTheIde() {
    Editor.open(Games.named(Workbench.STARTER).orElseThrow().getFile(Script.GLOBAL));
    assertEquals(List.of("File", "Edit", "Game", "Window", "Help"), MainWindow.menus());
    assertEquals(
        List.of(
            "Run",
            "Debug",
            "Stop",
            "Run Configurations…",
            "Test",
            "Check",
            "Open Global Script",
            "Number Speech…",
            "Statistics",
            "Pause",
            "Resume",
            "Step Into",
            "Step Over",
            "Step Out",
            "Toggle Breakpoint",
            "Breakpoint Condition…"),
        MainWindow.itemsOf("Game"));
    assertEquals(
        List.of(
            "New Game…",
            "Open Game…",
            "Import AGS Project…",
            "Close Game",
            "Save",
            "Save All Games",
            "Revert",
            "Close Editor",
            "Exit"),
        MainWindow.itemsOf("File"));
    assertEquals(
        List.of(
            "Games",
            "Properties",
            "Problems",
            "Outline",
            "Breakpoints",
            "Console",
            "Reset Layout…",
            "Preferences…"),
        MainWindow.itemsOf("Window"));
    assertEquals(
        List.of("Script API", "Keyboard Shortcuts", "About Questwright"),
        MainWindow.itemsOf("Help"));
  }

  @Test
  public void debugsOnF5() {
    String command =
        Ui.get(
            () ->
                PlatformUI.getWorkbench()
                    .getService(IBindingService.class)
                    .getPerfectMatch(KeySequence.getInstance("F5"))
                    .getParameterizedCommand()
                    .getName());
    assertEquals("Debug", command);
  }

  @Test
  public void hasEveryIcon() {
    for (Icon icon : Icon.values()) {
      assertTrue(icon.name(), Ui.get(() -> icon.descriptor().getImageData(100)).width >= 9);
    }
  }
}
