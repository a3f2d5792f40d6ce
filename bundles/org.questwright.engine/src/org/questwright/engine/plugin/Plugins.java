package org.questwright.engine.plugin;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.questwright.api.engine.EnginePlugin;
import org.questwright.api.engine.Painter;
import org.questwright.api.script.ScriptMistake;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.port.AssetFailure;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.model.extension.Extension;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.game.Game;
import org.questwright.render.DrawList;
import org.questwright.script.runtime.PluginGuard;
import org.questwright.script.runtime.ScriptError;

/**
 * The plug-ins of one running game. One that fails is named, and left out for the rest of the run.
 */
public final class Plugins implements PluginGuard {
  private final Map<String, Extension<EnginePlugin>> extensions = new LinkedHashMap<>();
  private final Map<String, EnginePlugin> objects = new LinkedHashMap<>();
  private final Set<String> disabled = new HashSet<>();
  private final Frontend frontend;
  private final PluginView view;

  public Plugins(
      Game game,
      PluginSet plugins,
      World world,
      Screen screen,
      Sprites sprites,
      Frontend frontend) {
    this.frontend = frontend;
    view = new PluginView(world, screen, sprites, frontend);
    for (Extension<EnginePlugin> extension : plugins.usedBy(game)) {
      extensions.put(extension.id(), extension);
      try {
        objects.put(extension.id(), extension.create());
      } catch (RuntimeException | LinkageError e) {
        throw new ScriptError(extension.plugin().describeFailure(e));
      }
    }
    each(plugin -> plugin.start(view));
  }

  /** Returns the plug-ins' objects by their ids, also the disabled ones. */
  public Map<String, EnginePlugin> objects() {
    return Collections.unmodifiableMap(objects);
  }

  public void tick() {
    each(EnginePlugin::tick);
  }

  public void draw(Painter.Layer layer, DrawList frame) {
    if (!objects.isEmpty()) {
      each(plugin -> plugin.draw(layer, view.painterOf(frame)));
    }
  }

  @Override
  public boolean isEnabled(String plugin) {
    return !disabled.contains(plugin);
  }

  @Override
  public void failed(String plugin, Throwable thrown) {
    if (thrown instanceof ScriptMistake) {
      throw new ScriptError(String.valueOf(thrown.getMessage()));
    }
    if (thrown instanceof AssetFailure failure) {
      throw failure;
    }
    if (disabled.add(plugin)) {
      frontend.pluginFailed(
          requireNonNull(extensions.get(plugin)).plugin().describeFailure(thrown));
    }
  }

  private void each(Consumer<EnginePlugin> hook) {
    if (objects.isEmpty()) {
      return;
    }
    objects.forEach(
        (id, plugin) -> {
          try {
            if (isEnabled(id)) {
              hook.accept(plugin);
            }
          } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            failed(id, e);
          }
        });
  }
}
