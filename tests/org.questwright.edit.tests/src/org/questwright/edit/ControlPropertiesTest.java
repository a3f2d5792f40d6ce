package org.questwright.edit;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;
import org.questwright.edit.property.ModelProperty;
import org.questwright.edit.property.Property;
import org.questwright.edit.property.Section;
import org.questwright.model.game.GameFactory;

/** The look of controls, as the Properties view offers it. */
public class ControlPropertiesTest {
  @Test
  public void coloursAreOfferedAndTwoMayFollowAnother() {
    assertEquals(
        List.of(
            "textColor",
            "outlineColor or -1",
            "backgroundColor",
            "selectedTextColor",
            "selectedBackgroundColor",
            "borderColor or -1"),
        Section.of(GameFactory.eINSTANCE.createListBox()).stream()
            .flatMap(section -> section.properties().stream())
            .filter(property -> property.type() == Property.Type.COLOR)
            .map(
                color ->
                    ((ModelProperty) color).feature().getName()
                        + (color.mayFollow() ? " or -1" : ""))
            .toList());
  }
}
