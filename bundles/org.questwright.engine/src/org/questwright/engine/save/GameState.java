package org.questwright.engine.save;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.questwright.api.engine.EnginePlugin;
import org.questwright.engine.audio.ClipCatalog;
import org.questwright.engine.files.OpenFiles;
import org.questwright.engine.paint.DynamicSprites;
import org.questwright.engine.plugin.Plugins;
import org.questwright.engine.slots.SaveFile;
import org.questwright.engine.world.RoomState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.TextWindowState;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;
import org.questwright.model.game.Room;
import org.questwright.script.runtime.program.Scripts;
import org.questwright.script.runtime.state.ScriptVariables;
import org.questwright.script.runtime.state.StateType;
import org.questwright.snapshot.ReloadPatch;
import org.questwright.snapshot.SaveException;
import org.questwright.snapshot.SaveFormat;
import org.questwright.snapshot.Snapshot;
import org.questwright.snapshot.SnapshotFormat;
import org.questwright.snapshot.Snapshots;
import org.questwright.snapshot.StateCheckpoint;
import org.questwright.snapshot.StateTypes;

/**
 * Captures and restores the whole state of a game, between scripts. Create it before any script has
 * run.
 */
public final class GameState {
  private static final String WORLD = "world";
  private static final String PLUGIN = "plug-in ";

  /** Where characters stand is the player's doing, whatever the author makes their start. */
  private static final Pattern POSITION = Pattern.compile("CharacterState\\.(x|y|room)");

  private final Game game;
  private final Screen screen;
  private final World world;
  private final Supplier<Scripts> scripts;
  private final OpenFiles files;
  private final DynamicSprites sprites;
  private final Plugins plugins;

  /** The world, and the plug-ins whose state can be saved. */
  private final Map<String, Object> engineRoots = new LinkedHashMap<>();

  private final Snapshots snapshots;
  private final Snapshot beginning;
  private final SaveFormat format;

  public GameState(
      Game game,
      World world,
      ThingIndex thingIndex,
      Screen screen,
      Supplier<Scripts> scripts,
      OpenFiles files,
      DynamicSprites sprites,
      Plugins plugins,
      ClipCatalog clips,
      SaveFormat format) {
    this.format = format;
    this.plugins = plugins;
    this.game = game;
    this.screen = screen;
    this.world = world;
    this.scripts = scripts;
    this.files = files;
    this.sprites = sprites;
    engineRoots.put(WORLD, world);
    plugins.objects().forEach((id, plugin) -> engineRoots.put(PLUGIN + id, plugin));
    snapshots =
        new Snapshots(
            game,
            world.guis.stream()
                .filter(TextWindowState.class::isInstance)
                .map(window -> ((TextWindowState) window).standIn)
                .toList(),
            types(),
            new WorldThings(game, world, thingIndex, clips),
            List.of(screen));
    dropUnsavable();
    beginning = snapshots.take(engineRoots);
  }

  public Snapshot take() {
    return take(scripts.get().variables());
  }

  /** Takes the state without the scripts that still have their first values. */
  Snapshot takeRestartPoint() {
    return take(scripts.get().variablesInUse());
  }

  private Snapshot take(Map<String, ScriptVariables> variables) {
    files.flush();
    try {
      return snapshots.take(roots(variables));
    } catch (IllegalArgumentException unsavable) {
      dropUnsavable();
      return snapshots.take(roots(variables));
    }
  }

  /** Returns the state in a saved game's file, migrated to today's version of the format. */
  Snapshot read(SaveFile file) throws SaveException {
    return snapshots.migrate(
        SnapshotFormat.read(SaveFile.unpack(file.state())), file.version(), format.migrations());
  }

  /** Makes the game as a snapshot has it, or else leaves it as it is. */
  public void put(Snapshot snapshot) throws SaveException {
    put(snapshot, () -> {});
  }

  /** A check of a state that has just been restored, which may reject it. */
  interface Review {
    void run() throws SaveException;
  }

  void put(Snapshot snapshot, Review review) throws SaveException {
    Snapshot before = take();
    try {
      replace(snapshot);
      if (world.currentRoom == null && snapshot.has(WORLD, "visit")) {
        throw new SaveException("it was saved in a room that the game no longer has");
      }
      review.run();
    } catch (SaveException refusal) {
      replace(before);
      throw refusal;
    } finally {
      sprites.restored();
    }
  }

  /** Makes a checkpoint of the state, which only this run can go back to. */
  public StateCheckpoint checkpoint() {
    files.flush();
    return snapshots.checkpoint(roots());
  }

  /**
   * Puts back a state of this run, and lays any snapshot of the same version of the game over it.
   */
  public void putBack(StateCheckpoint checkpoint, Optional<Snapshot> later) throws SaveException {
    checkpoint.putBack();
    if (later.isPresent()) {
      snapshots.overlay(later.get(), roots());
    }
    sprites.restored();
  }

  /**
   * Takes the state of a run of another version, with the first values that the author has changed
   * since.
   */
  void takeOverFrom(GameState earlier) throws SaveException {
    put(earlier.take());
    ReloadPatch reloadPatch =
        new ReloadPatch(earlier.snapshots, snapshots, POSITION.asMatchPredicate());
    reloadPatch.apply(
        new World(earlier.game, world.audio, 0), new World(game, world.audio, 0), world);
    for (RoomState room :
        Stream.concat(world.rooms.values().stream(), Stream.of(world.room())).toList()) {
      reloadPatch
          .earlier(room.definition)
          .ifPresent(
              old ->
                  reloadPatch.apply(
                      new RoomState((Room) old, earlier.screen),
                      new RoomState(room.definition, screen),
                      room));
    }
  }

  /** Starts from the beginning, so that what the snapshot does not know has its first value. */
  private void replace(Snapshot snapshot) throws SaveException {
    snapshots.revert(beginning, engineRoots);
    scripts.get().reset();
    snapshots.overlay(snapshot, roots());
  }

  private StateTypes types() {
    List<StateType> types = new ArrayList<>(format.types());
    for (EnginePlugin plugin : plugins.objects().values()) {
      types.addAll(scripts.get().types().ofPlugin(plugin.getClass()));
    }
    return new StateTypes(types, () -> scripts.get().types());
  }

  private Map<String, Object> roots() {
    return roots(scripts.get().variables());
  }

  private Map<String, Object> roots(Map<String, ScriptVariables> variables) {
    Map<String, Object> roots = new LinkedHashMap<>(engineRoots);
    roots.putAll(variables);
    return roots;
  }

  /** A plug-in that holds something which cannot be saved must not cost the player the game. */
  private void dropUnsavable() {
    plugins
        .objects()
        .forEach(
            (id, plugin) -> {
              try {
                snapshots.take(Map.of(id, plugin));
              } catch (IllegalArgumentException e) {
                engineRoots.remove(PLUGIN + id);
                plugins.failed(id, e);
              }
            });
  }
}
