package org.questwright.ags.convert;

import java.util.Map;
import org.questwright.ags.source.AgfElement;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Alignment;
import org.questwright.model.game.Button;
import org.questwright.model.game.ClickAction;
import org.questwright.model.game.Control;
import org.questwright.model.game.Cursor;
import org.questwright.model.game.Game;
import org.questwright.model.game.InventoryWindow;
import org.questwright.model.game.Label;
import org.questwright.model.game.ListBox;
import org.questwright.model.game.Slider;
import org.questwright.model.game.TextBox;
import org.questwright.model.game.TextControl;

/** Converts the six kinds of GUI control. */
final class ControlImport {
  /** Each kind of control once had names of its own for the same alignments. */
  private static final Map<String, Alignment> ALIGNMENTS =
      Map.ofEntries(
          Map.entry("TopLeft", Alignment.TOP_LEFT),
          Map.entry("Left", Alignment.TOP_LEFT),
          Map.entry("TopCenter", Alignment.TOP_CENTER),
          Map.entry("TopMiddle", Alignment.TOP_CENTER),
          Map.entry("Center", Alignment.TOP_CENTER),
          Map.entry("Centre", Alignment.TOP_CENTER),
          Map.entry("TopRight", Alignment.TOP_RIGHT),
          Map.entry("Right", Alignment.TOP_RIGHT),
          Map.entry("MiddleLeft", Alignment.MIDDLE_LEFT),
          Map.entry("MiddleCenter", Alignment.CENTER),
          Map.entry("Centred", Alignment.CENTER),
          Map.entry("MiddleRight", Alignment.MIDDLE_RIGHT),
          Map.entry("BottomLeft", Alignment.BOTTOM_LEFT),
          Map.entry("BottomCenter", Alignment.BOTTOM_CENTER),
          Map.entry("BottomMiddle", Alignment.BOTTOM_CENTER),
          Map.entry("BottomRight", Alignment.BOTTOM_RIGHT));

  private ControlImport() {}

  static Control convert(Game game, AgfElement xml) throws InputException {
    Control control =
        switch (xml.tag()) {
          case "GUIButton" -> button(game, xml);
          case "GUILabel" -> label(xml);
          case "GUITextBox" -> textBox(xml);
          case "GUIListBox" -> listBox(xml);
          case "GUISlider" -> slider(xml);
          case "GUIInventory" -> inventoryWindow(game, xml);
          default -> throw new InputException(xml.location(), xml.tag() + " is no kind of control");
        };
    control.setNumber(xml.number("ID"));
    control.setName(xml.text("Name"));
    control.setX(xml.number("Left"));
    control.setY(xml.number("Top"));
    control.setWidth(xml.number("Width"));
    control.setHeight(xml.number("Height"));
    control.setZOrder(xml.number("ZOrder"));
    control.setVisible(xml.flag("Visible", true));
    control.setEnabled(xml.flag("Enabled", true));
    control.setClickable(xml.flag("Clickable", true));
    if (control instanceof TextControl text) {
      text.setFont(ImportContext.numbered(game.getFonts(), xml.number("Font")));
      text.setNullFont(xml.number("Font") < 0);
      text.setTextColor(xml.number("TextColor"));
      text.setTranslated(xml.flag("Translated", !(text instanceof ListBox)));
    }
    ControlLookImport.convert(xml, control);
    return control;
  }

  private static Control button(Game game, AgfElement xml) throws InputException {
    Button button = ImportContext.MAKE.createButton();
    button.setText(xml.text("Text"));
    button.setAlignment(xml.choice("TextAlignment", Alignment.TOP_CENTER, ALIGNMENTS));
    button.setImage(Math.max(0, xml.number("Image")));
    button.setMouseOverImage(Math.max(0, xml.number("MouseoverImage")));
    button.setPushedImage(Math.max(0, xml.number("PushedImage")));
    button.setWrapText(xml.flag("WrapText"));
    button.setClipImage(xml.flag("ClipImage"));
    button.setOnClick(xml.text("OnClick"));
    button.setClickAction(
        xml.choice(
            "ClickAction",
            ClickAction.RUN_SCRIPT,
            Map.of(
                "NoAction", ClickAction.NONE,
                "SetCursorMode", ClickAction.SET_CURSOR_MODE,
                "RunScript", ClickAction.RUN_SCRIPT)));
    Cursor mode = ImportContext.numbered(game.getCursors(), xml.number("NewModeNumber"));
    button.setCursorMode(button.getClickAction() == ClickAction.SET_CURSOR_MODE ? mode : null);
    return button;
  }

  private static Control label(AgfElement xml) throws InputException {
    Label label = ImportContext.MAKE.createLabel();
    label.setText(xml.text("Text"));
    label.setAlignment(xml.choice("TextAlignment", Alignment.TOP_LEFT, ALIGNMENTS));
    return label;
  }

  private static Control textBox(AgfElement xml) throws InputException {
    TextBox box = ImportContext.MAKE.createTextBox();
    box.setText(xml.text("Text"));
    box.setAlignment(xml.choice("TextAlignment", Alignment.TOP_LEFT, ALIGNMENTS));
    box.setOnActivate(xml.text("OnActivate"));
    return box;
  }

  private static Control listBox(AgfElement xml) throws InputException {
    ListBox list = ImportContext.MAKE.createListBox();
    list.setAlignment(xml.choice("TextAlignment", Alignment.TOP_LEFT, ALIGNMENTS));
    list.setSelectedTextColor(xml.number("SelectedTextColor", 7));
    list.setSelectedBackgroundColor(xml.number("SelectedBackgroundColor", 16));
    list.setScrollArrows(xml.flag("ShowScrollArrows", true));

    list.setOnSelectionChanged(xml.text("OnSelectionChanged"));
    return list;
  }

  private static Control slider(AgfElement xml) throws InputException {
    Slider slider = ImportContext.MAKE.createSlider();
    slider.setMinimum(xml.number("MinValue"));
    slider.setMaximum(xml.number("MaxValue", 10));
    slider.setValue(xml.number("Value"));
    slider.setHandleImage(Math.max(0, xml.number("HandleImage")));
    slider.setHandleOffset(xml.number("HandleOffset"));
    slider.setBackgroundImage(Math.max(0, xml.number("BackgroundImage")));
    slider.setOnChange(xml.text("OnChange"));
    return slider;
  }

  private static Control inventoryWindow(Game game, AgfElement xml) throws InputException {
    InventoryWindow window = ImportContext.MAKE.createInventoryWindow();
    window.setCharacter(
        ImportContext.numbered(game.getCharacters(), xml.number("CharacterID", -1)));
    window.setItemWidth(xml.number("ItemWidth", 40));
    window.setItemHeight(xml.number("ItemHeight", 22));
    return window;
  }
}
