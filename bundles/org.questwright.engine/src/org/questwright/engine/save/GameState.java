package org.questwright.engine.save;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.questwright.api.engine.EnginePlugin;
import org.questwright.engine.audio.AudioChannel;
import org.questwright.engine.audio.ScriptClip;
import org.questwright.engine.dialog.OptionRendering;
import org.questwright.engine.files.OpenFiles;
import org.questwright.engine.paint.DynamicSprites;
import org.questwright.engine.plugin.Plugins;
import org.questwright.engine.plugin.UsedPlugins;
import org.questwright.engine.snapshot.ReloadPatch;
import org.questwright.engine.snapshot.SaveException;
import org.questwright.engine.snapshot.Snapshot;
import org.questwright.engine.snapshot.Snapshots;
import org.questwright.engine.snapshot.StateCheckpoint;
import org.questwright.engine.snapshot.StateTypes;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.Camera;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.DialogState;
import org.questwright.engine.world.DynamicSpriteState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.HotspotHandle;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.LabelState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.MouseState;
import org.questwright.engine.world.ObjectHandle;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.RegionHandle;
import org.questwright.engine.world.RoomState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.ScriptFile;
import org.questwright.engine.world.ScriptPoint;
import org.questwright.engine.world.SliderState;
import org.questwright.engine.world.SlotState;
import org.questwright.engine.world.SurfaceState;
import org.questwright.engine.world.TextBoxState;
import org.questwright.engine.world.TextWindowState;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.ViewFrameState;
import org.questwright.engine.world.Viewport;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;
import org.questwright.model.game.Room;
import org.questwright.script.runtime.TextBuffer;
import org.questwright.script.runtime.program.Scripts;
import org.questwright.script.runtime.values.Machine;
import org.questwright.script.runtime.values.ScriptDateTime;
import org.questwright.script.runtime.values.ScriptDictionary;
import org.questwright.script.runtime.values.ScriptSet;

/**
 * Takes and puts back the whole state of a game, between scripts. It is made before any has run.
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

  public GameState(
      Game game,
      World world,
      ThingIndex thingIndex,
      Screen screen,
      Supplier<Scripts> scripts,
      OpenFiles files,
      DynamicSprites sprites,
      Plugins plugins) {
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
            types(plugins.objects().values()),
            new WorldThings(game, world, thingIndex),
            List.of(screen));
    dropUnsavable();
    beginning = snapshots.take(engineRoots);
  }

  /** Returns the classes of the world, and of all that a script can point to. */
  public static StateTypes types(Collection<EnginePlugin> plugins) {
    return new StateTypes(
        Stream.of(
                Stream.<Class<?>>of(World.class, TextBuffer.class),
                Stream.<Class<?>>of(
                    AudioChannel.class,
                    ScriptClip.class,
                    ScriptDateTime.class,
                    ScriptFile.class,
                    RestoredSaveInfo.class,
                    ScriptDictionary.class,
                    ScriptSet.class,
                    Machine.class,
                    OptionRendering.class,
                    ButtonState.class,
                    Camera.class,
                    CharacterState.class,
                    ControlState.class,
                    DialogState.class,
                    DynamicSpriteState.class,
                    GuiState.class,
                    HotspotHandle.class,
                    InventoryWindowState.class,
                    ItemState.class,
                    LabelState.class,
                    ListBoxState.class,
                    MouseState.class,
                    ObjectHandle.class,
                    OverlayState.class,
                    RegionHandle.class,
                    ScriptPoint.class,
                    SliderState.class,
                    SlotState.class,
                    SurfaceState.class,
                    TextBoxState.class,
                    TextWindowState.class,
                    Variables.class,
                    ViewFrameState.class,
                    Viewport.class),
                plugins.stream().flatMap(plugin -> UsedPlugins.savedClassesOf(plugin.getClass())))
            .flatMap(classes -> classes)
            .toList());
  }

  public Snapshot take() {
    files.flush();
    try {
      return snapshots.take(roots());
    } catch (IllegalArgumentException unsavable) {
      dropUnsavable();
      return snapshots.take(roots());
    }
  }

  /** Makes the game as a snapshot has it, or else leaves it as it is. */
  public void put(Snapshot snapshot) throws SaveException {
    put(snapshot, () -> {});
  }

  /** A last look at a state that has been put back, which may refuse it. */
  interface Review {
    void run() throws SaveException;
  }

  void put(Snapshot snapshot, Review review) throws SaveException {
    Snapshot before = take();
    try {
      replace(snapshot);
      if (world.visit == null && snapshot.has(WORLD, "visit")) {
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

  /** Notes the state, for this run alone. */
  public StateCheckpoint imprint() {
    files.flush();
    return snapshots.imprint(roots());
  }

  /**
   * Puts back a state of this run, and lays any snapshot of the same version of the game over it.
   */
  public void putBack(StateCheckpoint stateCheckpoint, Optional<Snapshot> later)
      throws SaveException {
    stateCheckpoint.putBack();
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

  private Map<String, Object> roots() {
    Map<String, Object> roots = new LinkedHashMap<>(engineRoots);
    roots.putAll(scripts.get().variables());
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
