package org.questwright.engine.room;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.script.ScriptError;
import org.questwright.engine.script.library.BufferApi;
import org.questwright.model.game.Customisable;
import org.questwright.model.game.Game;
import org.questwright.model.game.PropertyDefinition;
import org.questwright.model.game.PropertyType;
import org.questwright.model.game.PropertyValue;

/** Reads the values that authors gave their own properties. */
public final class CustomProperties {
  private final Game game;

  public CustomProperties(Game game) {
    this.game = game;
  }

  public int number(@Nullable Customisable thing, String name) {
    return BufferApi.stringToInt(value(thing, name, false));
  }

  public String text(@Nullable Customisable thing, String name) {
    return value(thing, name, true);
  }

  private String value(@Nullable Customisable thing, String name, boolean text) {
    PropertyDefinition definition =
        game.getPropertyDefinitions().stream()
            .filter(it -> it.getName().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(() -> new ScriptError("there is no custom property '" + name + "'"));
    if (text != (definition.getType() == PropertyType.TEXT)) {
      throw new ScriptError(
          "the property '"
              + name
              + (text ? "' is not a text; use GetProperty" : "' is a text; use GetTextProperty"));
    }
    if (thing != null) {
      for (PropertyValue value : thing.getProperties()) {
        if (value.getName().equalsIgnoreCase(name)) {
          return value.getValue();
        }
      }
    }
    return definition.getDefaultValue();
  }
}
