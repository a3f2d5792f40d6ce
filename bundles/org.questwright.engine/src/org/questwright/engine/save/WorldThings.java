package org.questwright.engine.save;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.questwright.engine.audio.ClipCatalog;
import org.questwright.engine.audio.ScriptClip;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.DialogState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.HotspotHandle;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.ObjectHandle;
import org.questwright.engine.world.RegionHandle;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;
import org.questwright.snapshot.PersistentObjects;

/** Finds the things of the running game that a saved game refers to. */
final class WorldThings implements PersistentObjects {
  private static final List<Class<?>> DEFINED =
      List.of(
          CharacterState.class,
          ItemState.class,
          GuiState.class,
          ControlState.class,
          CursorState.class,
          DialogState.class,
          ScriptClip.class);

  private final Map<Object, Object> byDefinition = new HashMap<>();
  private final Map<Class<?>, IntFunction<Object>> byNumber;

  WorldThings(Game game, World world, ThingIndex thingIndex, ClipCatalog clips) {
    byNumber =
        Map.of(
            ObjectHandle.class,
            thingIndex::object,
            HotspotHandle.class,
            thingIndex::hotspot,
            RegionHandle.class,
            thingIndex::region);
    world.characters.forEach(character -> byDefinition.put(character.definition, character));
    world.items.forEach(item -> byDefinition.put(item.definition, item));
    world.cursors.forEach(cursor -> byDefinition.put(cursor.definition, cursor));
    world.dialogs.forEach(dialog -> byDefinition.put(dialog.definition, dialog));
    for (GuiState gui : world.guis) {
      byDefinition.put(gui.definition, gui);
      gui.controls.forEach(control -> byDefinition.put(control.definition, control));
    }
    game.getAudioClips().forEach(clip -> byDefinition.put(clip, clips.scriptClip(clip)));
  }

  @Override
  public boolean covers(Class<?> type) {
    return byNumber.containsKey(type)
        || DEFINED.stream().anyMatch(defined -> defined.isAssignableFrom(type));
  }

  @Override
  public Optional<Object> find(Class<?> type, Object key) {
    return key instanceof Integer number
        ? Optional.ofNullable(byNumber.get(type)).map(handles -> handles.apply(number))
        : Optional.ofNullable(byDefinition.get(key)).filter(type::isInstance);
  }
}
