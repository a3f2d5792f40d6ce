package org.questwright.engine.session;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.questwright.engine.asset.AssetFailure;
import org.questwright.engine.audio.Audio;
import org.questwright.engine.files.GameFiles;
import org.questwright.engine.files.OpenFiles;
import org.questwright.engine.flow.Callbacks;
import org.questwright.engine.flow.Quit;
import org.questwright.engine.flow.Ticker;
import org.questwright.engine.gui.GuiHost;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.loop.GameLoop;
import org.questwright.engine.loop.RoomForGuis;
import org.questwright.engine.loop.RoomForPainting;
import org.questwright.engine.paint.PaintHost;
import org.questwright.engine.plugin.Plugins;
import org.questwright.engine.port.Assets;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.port.OtherGames;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.port.Storage;
import org.questwright.engine.room.RoomChanges;
import org.questwright.engine.roomdata.RoomGraphics;
import org.questwright.engine.save.SavedGames;
import org.questwright.engine.snapshot.SaveException;
import org.questwright.engine.translation.Languages;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.game.Game;
import org.questwright.script.runtime.PluginCalls;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.Tracer;
import org.questwright.script.runtime.program.CallSite;
import org.questwright.script.runtime.program.Program;
import org.questwright.script.runtime.program.Scripts;

/** One run of a game. */
public final class Engine {
  private final Assembly parts = new Assembly();
  private boolean started;

  public Engine(
      Game game,
      PluginSet plugins,
      Assets assets,
      Program program,
      Frontend frontend,
      RunOptions options) {
    parts.provide(Game.class, () -> game);
    parts.provide(PluginSet.class, () -> plugins);
    parts.provide(Assets.class, () -> assets);
    parts.provide(Frontend.class, () -> frontend);
    parts.provide(RunOptions.class, () -> options);
    parts.provide(Storage.class, options::storage);
    parts.provide(World.class, () -> new World(game, part(Audio.class), options.seed()));
    parts.provide(Scripts.class, () -> program.link(new Host(parts)));
    parts.provide(OtherGames.class, () -> (OtherGames) name -> Optional.empty());
    parts.provide(CallSite.class, () -> (CallSite) () -> part(Scripts.class).caller());
    parts.provide(Ticker.class, () -> part(GameLoop.class));
    parts.provide(PaintHost.class, () -> part(RoomForPainting.class));
    parts.provide(GuiHost.class, () -> part(RoomForGuis.class));
    parts.provide(PluginCalls.Guard.class, () -> part(Plugins.class));
  }

  /** Lets scripts end the run with a {@code Handover} to one of these games, and be traced. */
  public Engine use(OtherGames games, Supplier<Object> tracer) {
    parts.provide(OtherGames.class, () -> games);
    parts.provide(Tracer.class, tracer);
    return this;
  }

  /** Returns this game's one object of a class, such as its {@link World}. */
  public <T> @NonNull T part(Class<T> type) {
    return parts.get(type);
  }

  /**
   * Plays until the game quits or the frontend closes.
   *
   * @throws ScriptError if a script fails
   * @throws InputException if a file that the game needs is missing or damaged
   */
  public void run() throws InputException {
    run(() -> true);
  }

  /** Plays likewise, but asks before each tick whether to go on. */
  public void run(BooleanSupplier goOn) throws InputException {
    try {
      if (!started) {
        start();
      }
      Ticker loop = part(Ticker.class);
      while (goOn.getAsBoolean()) {
        loop.tick();
      }
    } catch (Quit quit) {
      return;
    } catch (AssetFailure failure) {
      throw failure.reason();
    } catch (OutOfMemoryError e) {
      throw new ScriptError("the game has used up the memory");
    } finally {
      part(OpenFiles.class).flush();
    }
  }

  /** Goes on from where a run of another version of the game is, in place of starting. */
  public void takeOverFrom(Engine earlier) throws SaveException, InputException {
    try {
      part(Guis.class).start();
      part(SavedGames.class).takeOverFrom(earlier.part(SavedGames.class));
      part(GameFiles.class).takeOverFrom(earlier.part(GameFiles.class));
      part(Languages.class).takeOverFrom(earlier.part(Languages.class));
      // A room that cannot be shown is found now, while the earlier run can still go on.
      part(RoomGraphics.class).cutouts();
    } catch (AssetFailure failure) {
      throw failure.reason();
    }
    started = true;
  }

  private void start() throws InputException {
    started = true;
    World world = part(World.class);
    part(Guis.class).start();
    // Made now, while the world is as the game begins.
    SavedGames saves = part(SavedGames.class);
    part(Languages.class).use(part(RunOptions.class).translation());
    part(Callbacks.class).inModules("game_start");
    part(RunOptions.class).startRoom().ifPresent(room -> world.player().room = room);
    part(RunOptions.class)
        .startPlace()
        .ifPresent(
            place -> {
              world.player().x = part(Screen.class).units(place.x());
              world.player().y = part(Screen.class).units(place.y());
            });
    saves.setRestartPoint();
    Optional<byte[]> resumed = part(RunOptions.class).savedGame();
    if (resumed.isPresent()) {
      saves.resume(resumed.get());
    }
    if (world.visit == null) {
      part(RoomChanges.class).enterFirst();
    }
  }
}
