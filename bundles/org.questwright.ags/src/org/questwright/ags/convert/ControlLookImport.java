package org.questwright.ags.convert;

import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.questwright.ags.source.AgfElement;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Button;
import org.questwright.model.game.ButtonColorStyle;
import org.questwright.model.game.Control;

/** Converts the colours, borders and padding of controls, most of which came with AGS 3.6.3. */
final class ControlLookImport {
  /** The tags of numbers and flags, by the attributes that take them as they are. */
  private static final Map<String, String> TAGS =
      Map.ofEntries(
          Map.entry("solidBackground", "SolidBackground"),
          Map.entry("backgroundColor", "BackgroundColor"),
          Map.entry("border", "ShowBorder"),
          Map.entry("borderColor", "BorderColor"),
          Map.entry("borderWidth", "BorderWidth"),
          Map.entry("shadeColor", "BorderShadeColor"),
          Map.entry("handleColor", "HandleColor"),
          Map.entry("outlineColor", "TextOutlineColor"),
          Map.entry("paddingX", "PaddingX"),
          Map.entry("paddingY", "PaddingY"));

  private static final Map<String, ButtonColorStyle> STYLES =
      Map.of(
          "Default", ButtonColorStyle.PLAIN,
          "Dynamic", ButtonColorStyle.CHANGING,
          "DynamicFlat", ButtonColorStyle.FLAT);

  private ControlLookImport() {}

  /** Leaves the model's default for whatever an earlier AGS does not state. */
  static void convert(AgfElement xml, Control control) throws InputException {
    for (EAttribute attribute : control.eClass().getEAllAttributes()) {
      String tag = TAGS.getOrDefault(attribute.getName(), "");
      if (xml.has(tag) && attribute.getDefaultValue() instanceof Boolean) {
        control.eSet(attribute, xml.flag(tag));
      } else if (xml.has(tag)) {
        control.eSet(attribute, Math.max(0, xml.number(tag)));
      }
    }
    if (control instanceof Button button) {
      padding(xml, button);
      mouseColors(xml, button);
    }
  }

  /** The model counts from a button's edge, as AGS 3.6.2 does. AGS 3.6.3 counts from its border. */
  private static void padding(AgfElement xml, Button button) throws InputException {
    int border = button.isBorder() ? button.getBorderWidth() : 0;
    button.setPaddingX(
        xml.has("PaddingX")
            ? button.getPaddingX() + border
            : xml.number("TextPaddingHorizontal", 2));
    button.setPaddingY(
        xml.has("PaddingY") ? button.getPaddingY() + border : xml.number("TextPaddingVertical", 2));
  }

  private static void mouseColors(AgfElement xml, Button button) throws InputException {
    button.setColorStyle(xml.choice("ColorStyle", ButtonColorStyle.PLAIN, STYLES));
    button.setMouseOverBackgroundColor(
        xml.number("MouseOverBackgroundColor", button.getMouseOverBackgroundColor()));
    button.setMouseOverBorderColor(
        xml.number("MouseOverBorderColor", button.getMouseOverBorderColor()));
    button.setMouseOverTextColor(xml.number("MouseOverTextColor"));
    button.setPushedBackgroundColor(
        xml.number("PushedBackgroundColor", button.getPushedBackgroundColor()));
    button.setPushedBorderColor(xml.number("PushedBorderColor", button.getPushedBorderColor()));
    button.setPushedTextColor(xml.number("PushedTextColor"));
  }
}
