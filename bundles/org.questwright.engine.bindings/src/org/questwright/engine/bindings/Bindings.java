package org.questwright.engine.bindings;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.audio.ClipCatalog;
import org.questwright.engine.session.Services;
import org.questwright.engine.world.ThingIndex;
import org.questwright.script.runtime.LiveFrames;
import org.questwright.script.runtime.PluginGuard;
import org.questwright.script.runtime.Tracer;
import org.questwright.script.runtime.program.ScriptHost;

/**
 * Gives compiled scripts the API objects and the things of one running game. The build generates
 * {@code BindingFactory}, which constructs the classes that have a {@code ScriptApi} annotation.
 */
public final class Bindings implements ScriptHost {
  private final Services services;
  private final Map<Class<?>, Object> objects = new HashMap<>();

  public Bindings(Services services) {
    this.services = services;
  }

  @Override
  public <T> T api(Class<T> type) {
    return type.cast(
        find(type)
            .orElseThrow(
                () -> new IllegalArgumentException(type + " is no part of the script API")));
  }

  /** Returns the game's one object of a class, if the class is the engine's own. */
  public Optional<Object> find(Class<?> type) {
    Object object = objects.get(type);
    if (object == null) {
      object = create(type);
      if (object == null) {
        return Optional.empty();
      }
      objects.put(type, object);
    }
    return Optional.of(object);
  }

  @Override
  public Object thing(ThingKind kind, int number, int owner) {
    ThingIndex things = services.thingIndex();
    ClipCatalog clips = services.audio().catalog();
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

  /** Compiled code calls three services besides the script API. */
  private @Nullable Object create(Class<?> type) {
    if (type == LiveFrames.class) {
      return services.liveFrames();
    } else if (type == Tracer.class) {
      return services.tracer();
    } else if (type == PluginGuard.class) {
      return services.plugins();
    }
    return BindingFactory.create(type, services, this);
  }
}
