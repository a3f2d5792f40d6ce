package org.questwright.engine.session;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.questwright.api.engine.EnginePlugin;
import org.questwright.engine.audio.Audio;
import org.questwright.engine.audio.ClipCatalog;
import org.questwright.engine.plugin.Plugins;
import org.questwright.engine.world.ThingIndex;
import org.questwright.script.runtime.program.ScriptHost;

/** Gives compiled scripts the API objects and things of one running game. */
final class Host implements ScriptHost {
  private final Assembly parts;

  Host(Assembly parts) {
    this.parts = parts;
  }

  @Override
  public <T> T api(Class<T> type) {
    for (EnginePlugin plugin :
        EnginePlugin.class.isAssignableFrom(type)
            ? parts.get(Plugins.class).objects().values()
            : List.<EnginePlugin>of()) {
      if (plugin.getClass() == type) {
        return type.cast(plugin);
      }
    }
    return parts.get(type);
  }

  @Override
  public Object thing(ThingKind kind, int number, int owner) {
    ThingIndex thingIndex = parts.get(ThingIndex.class);
    ClipCatalog clips = parts.get(Audio.class).catalog();
    return switch (kind) {
      case CHARACTER -> thingIndex.characters.get(number);
      case INVENTORY_ITEM -> thingIndex.items.get(number);
      case GUI -> thingIndex.guis.get(number);
      case CONTROL -> thingIndex.guis.get(owner).control(number);
      case DIALOG -> thingIndex.dialogs.get(number);
      case AUDIO_CLIP -> clips.scriptClip(requireNonNull(clips.withNumber(number)));
      case OBJECT -> thingIndex.object(number);
      case HOTSPOT -> thingIndex.hotspot(number);
    };
  }
}
