package org.questwright.ags.convert;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.questwright.ags.source.AgfElement;
import org.questwright.ags.source.FiledElement;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.FolderKind;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.game.Gui;
import org.questwright.model.game.GuiVisibility;
import org.questwright.model.game.Panel;
import org.questwright.model.game.TextWindow;

/** Converts GUIs and text windows. */
final class GuiImport {
  /** AGS keeps a text window's frame as eight controls, in this order. */
  private static final List<EAttribute> EDGES =
      List.of(
          Literals.TEXT_WINDOW__TOP_LEFT,
          Literals.TEXT_WINDOW__BOTTOM_LEFT,
          Literals.TEXT_WINDOW__TOP_RIGHT,
          Literals.TEXT_WINDOW__BOTTOM_RIGHT,
          Literals.TEXT_WINDOW__LEFT,
          Literals.TEXT_WINDOW__RIGHT,
          Literals.TEXT_WINDOW__TOP,
          Literals.TEXT_WINDOW__BOTTOM);

  private static final String INITIALLY_OFF = "NormalButInitiallyOff";
  private static final Map<String, GuiVisibility> VISIBILITIES =
      Map.of(
          "Normal",
          GuiVisibility.NORMAL,
          INITIALLY_OFF,
          GuiVisibility.NORMAL,
          "MouseYPos",
          GuiVisibility.MOUSE_AT_TOP,
          "PopupModal",
          GuiVisibility.MODAL,
          "Persistent",
          GuiVisibility.PERSISTENT);

  private GuiImport() {}

  static void run(ImportContext context) throws InputException {
    for (FiledElement filed : context.filed("GUIs", "GUIMain", FolderKind.GUIS)) {
      boolean isFrame = filed.element().has("TextWindowGUI");
      AgfElement xml = filed.element().child(isFrame ? "TextWindowGUI" : "NormalGUI");
      List<AgfElement> controls = filed.element().child("Controls").children();
      Gui gui = isFrame ? textWindow(xml, controls) : panel(context, xml, controls);
      gui.setNumber(xml.number("ID"));
      gui.setName(xml.text("Name"));
      gui.setFolder(filed.path());
      gui.setBackgroundColor(xml.number("BackgroundColor"));
      gui.setBackgroundImage(Math.max(0, xml.number("BackgroundImage")));
      context.game().getGuis().add(gui);
    }
  }

  private static Gui textWindow(AgfElement xml, List<AgfElement> edges) throws InputException {
    TextWindow window = ImportContext.MAKE.createTextWindow();
    window.setTextColor(xml.number("TextColor"));
    window.setPadding(xml.number("Padding", 3));
    for (int i = 0; i < Math.min(edges.size(), EDGES.size()); i++) {
      window.eSet(EDGES.get(i), Math.max(0, edges.get(i).number("Image")));
    }
    return window;
  }

  private static Gui panel(ImportContext context, AgfElement xml, List<AgfElement> controls)
      throws InputException {
    Panel panel = ImportContext.MAKE.createPanel();
    panel.setX(xml.number("Left"));
    panel.setY(xml.number("Top"));
    panel.setWidth(xml.number("Width"));
    panel.setHeight(xml.number("Height"));
    panel.setBorderColor(xml.number("BorderColor"));
    panel.setTransparency(xml.number("Transparency"));
    panel.setZOrder(xml.number("ZOrder"));
    panel.setPopupY(xml.number("PopupYPos"));
    panel.setClickable(xml.flag("Clickable", true));
    panel.setOnClick(xml.text("OnClick"));
    panel.setHandlerScript(ImportContext.handlerScript(xml));
    // AGS 3.5 split one setting into PopupStyle and Visible.
    GuiVisibility old = xml.choice("Visibility", GuiVisibility.NORMAL, VISIBILITIES);
    boolean off = old == GuiVisibility.MODAL || xml.text("Visibility").equals(INITIALLY_OFF);
    panel.setVisibility(xml.choice("PopupStyle", old, VISIBILITIES));
    panel.setVisible(xml.flag("Visible", !off));
    for (AgfElement control : controls) {
      panel.getControls().add(ControlImport.convert(context.game(), control));
    }
    return panel;
  }
}
