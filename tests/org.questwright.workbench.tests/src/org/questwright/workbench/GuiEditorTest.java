package org.questwright.workbench;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.edit.operation.ThingEdits;
import org.questwright.model.game.Control;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.game.Panel;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.session.OpenGames;

/** The GUI editor, under the real mouse and keyboard. */
public class GuiEditorTest {
  @Rule public final Workbench workbench = new Workbench();

  @Test
  public void addsSnapsResizesCopiesAndArrangesControls() throws Exception {
    OpenGame game = OpenGames.of(workbench.newGame("Panels"));
    Panel panel = (Panel) Ui.get(() -> ThingEdits.add(game.draft(), game.model(), Literals.PANEL));
    List<Control> controls = panel.getControls();
    Author.open("gPanel1", "Panels", "GUIs", "gPanel1");
    Author.tool("Add Button");
    RealInput.click(Author.pixel(20, 10));
    Author.awaitProperties("gPanel1 › Button1");
    RealInput.keys("ctrl+c", "ctrl+v");
    Author.awaitProperties("gPanel1 › Button2");
    assertEquals(
        List.of(24, 14), Ui.get(() -> List.of(controls.get(1).getX(), controls.get(1).getY())));

    // One pixel short of the first button's left edge, to which it snaps.
    RealInput.drag(Author.pixel(50, 22), Author.pixel(47, 78));
    Ui.until("the snap", () -> controls.get(1).getX() == 20 && controls.get(1).getY() == 70);
    RealInput.drag(Author.pixel(80, 78), Author.pixel(110, 78));
    Ui.until("the new width", () -> controls.get(1).getWidth() == 90);

    RealInput.clickWith("shift", Author.pixel(40, 18));
    Author.toolMenu("Align", "Right");
    Ui.until("the alignment", () -> controls.get(1).getX() == -10);
    RealInput.click(Author.pixel(40, 150));
    RealInput.click(Author.pixel(40, 18));
    Author.tool("Bring to Front");
    Ui.until("the new order", () -> controls.get(0).getZOrder() > controls.get(1).getZOrder());
    RealInput.keys("Delete");
    Ui.until("the deletion", () -> controls.size() == 1);
  }
}
