package org.questwright.engine.room;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.flow.ScriptWarnings;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.world.HotspotHandle;
import org.questwright.engine.world.ObjectHandle;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.World;
import org.questwright.model.game.Customisable;
import org.questwright.model.game.Game;
import org.questwright.model.game.PropertyDefinition;
import org.questwright.model.game.PropertyType;
import org.questwright.model.game.PropertyValue;
import org.questwright.model.game.Room;
import org.questwright.model.game.RoomObject;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.values.TextOperations;

/**
 * The values of the properties that authors define: as the project gives them, or as scripts have
 * changed them.
 */
public final class CustomProperties {
  private final Game game;
  private final World world;
  private final MaskQueries maskQueries;
  private final ScriptWarnings warnings;

  public CustomProperties(
      Game game, World world, MaskQueries maskQueries, ScriptWarnings warnings) {
    this.warnings = warnings;
    this.game = game;
    this.world = world;
    this.maskQueries = maskQueries;
  }

  public int number(Customisable thing, String name) {
    return TextOperations.leadingInt(value(thing, definition(name, false)));
  }

  public int number(HotspotHandle hotspot, String name) {
    return TextOperations.leadingInt(value(hotspot, definition(name, false)));
  }

  public String text(Customisable thing, String name) {
    return value(thing, definition(name, true));
  }

  public String text(HotspotHandle hotspot, String name) {
    return value(hotspot, definition(name, true));
  }

  /** Returns an object's text, or null with a warning if the room has no such object. */
  public @Nullable String text(ObjectHandle handle, String name) {
    RoomObject object = objectOrWarn(handle);
    return object == null ? null : text(object, name);
  }

  /** Sets an object's number, or warns and returns false if the room has no such object. */
  public boolean set(ObjectHandle handle, String name, int value) {
    RoomObject object = objectOrWarn(handle);
    return object != null && set(object, name, value);
  }

  /** Sets an object's text, or warns and returns false if the room has no such object. */
  public boolean set(ObjectHandle handle, String name, @Nullable String value) {
    RoomObject object = objectOrWarn(handle);
    return object != null && set(object, name, value);
  }

  public boolean set(Customisable thing, String name, int value) {
    return change(changesFor(thing), thing, definition(name, false), Integer.toString(value));
  }

  public boolean set(Customisable thing, String name, @Nullable String value) {
    return change(changesFor(thing), thing, definition(name, true), value);
  }

  public boolean set(HotspotHandle hotspot, String name, int value) {
    return change(
        world.room().hotspotProperties,
        hotspot.number,
        definition(name, false),
        Integer.toString(value));
  }

  public boolean set(HotspotHandle hotspot, String name, @Nullable String value) {
    return change(world.room().hotspotProperties, hotspot.number, definition(name, true), value);
  }

  private @Nullable RoomObject objectOrWarn(ObjectHandle handle) {
    ObjectState object = world.room().findObject(handle.number);
    if (object == null) {
      warnings.warn(world.room().whyNoObject(handle.number));
      return null;
    }
    return object.definition;
  }

  private static <K> boolean change(
      Map<K, Map<String, String>> changes,
      K thing,
      PropertyDefinition definition,
      @Nullable String value) {
    changes
        .computeIfAbsent(thing, first -> new LinkedHashMap<>())
        .put(definition.getName(), value == null ? "" : value);
    return true;
  }

  /** What is changed in a room is forgotten with the rest of the room's state. */
  private Map<Customisable, Map<String, String>> changesFor(Customisable thing) {
    return thing instanceof Room || thing instanceof RoomObject
        ? world.room().properties
        : world.properties;
  }

  private String value(Customisable thing, PropertyDefinition definition) {
    return changesFor(thing)
        .getOrDefault(thing, Map.of())
        .getOrDefault(definition.getName(), given(thing, definition));
  }

  private String value(HotspotHandle hotspot, PropertyDefinition definition) {
    return world
        .room()
        .hotspotProperties
        .getOrDefault(hotspot.number, Map.of())
        .getOrDefault(definition.getName(), given(maskQueries.hotspot(hotspot.number), definition));
  }

  private static String given(@Nullable Customisable thing, PropertyDefinition definition) {
    if (thing != null) {
      for (PropertyValue value : thing.getProperties()) {
        if (value.getName().equalsIgnoreCase(definition.getName())) {
          return value.getValue();
        }
      }
    }
    return definition.getDefaultValue();
  }

  private PropertyDefinition definition(String name, boolean text) {
    PropertyDefinition definition =
        game.getPropertyDefinitions().stream()
            .filter(it -> it.getName().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(() -> new ScriptError("there is no custom property '" + name + "'"));
    if (text != (definition.getType() == PropertyType.TEXT)) {
      throw new ScriptError(
          "the property '"
              + name
              + (text
                  ? "' is not a text; use GetProperty or SetProperty"
                  : "' is a text; use GetTextProperty or SetTextProperty"));
    }
    return definition;
  }
}
