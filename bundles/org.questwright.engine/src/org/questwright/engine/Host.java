package org.questwright.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.questwright.api.engine.EnginePlugin;
import org.questwright.engine.audio.Audio;
import org.questwright.engine.audio.ClipCatalog;
import org.questwright.engine.plugin.Plugins;
import org.questwright.engine.script.ScriptHost;
import org.questwright.engine.world.Things;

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
    Things things = parts.get(Things.class);
    ClipCatalog clips = parts.get(Audio.class).catalog();
    return switch (kind) {
      case CHARACTER -> things.characters.get(number);
      case INVENTORY_ITEM -> things.items.get(number);
      case GUI -> things.guis.get(number);
      case CONTROL -> things.guis.get(owner).control(number);
      case DIALOG -> things.dialogs.get(number);
      case AUDIO_CLIP -> clips.scriptClip(requireNonNull(clips.withNumber(number)));
      case OBJECT -> things.object(number);
      case HOTSPOT -> things.hotspot(number);
    };
  }
}
