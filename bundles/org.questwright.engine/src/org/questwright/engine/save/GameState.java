package org.questwright.engine.save;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.questwright.engine.api.ApiClasses;
import org.questwright.engine.files.OpenFiles;
import org.questwright.engine.paint.DynamicSprites;
import org.questwright.engine.script.Scripts;
import org.questwright.engine.script.declare.ScriptType;
import org.questwright.engine.script.runtime.TextBuffer;
import org.questwright.engine.snapshot.SaveException;
import org.questwright.engine.snapshot.Snapshot;
import org.questwright.engine.snapshot.Snapshots;
import org.questwright.engine.snapshot.StateTypes;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.Things;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;

/**
 * Takes and puts back the whole state of a game, between scripts. It is made before any has run.
 */
public final class GameState {
  private static final String WORLD = "world";

  private final World world;
  private final Supplier<Scripts> scripts;
  private final OpenFiles files;
  private final DynamicSprites sprites;
  private final Snapshots snapshots;
  private final Snapshot beginning;

  public GameState(
      Game game,
      World world,
      Things things,
      Screen screen,
      Supplier<Scripts> scripts,
      OpenFiles files,
      DynamicSprites sprites) {
    this.world = world;
    this.scripts = scripts;
    this.files = files;
    this.sprites = sprites;
    snapshots = new Snapshots(game, types(), new WorldThings(game, world, things), List.of(screen));
    beginning = snapshots.take(Map.of(WORLD, world));
  }

  /** Returns the classes of the world, and of all that a script can point to. */
  public static StateTypes types() {
    return new StateTypes(
        Stream.concat(
                Stream.of(World.class, TextBuffer.class),
                ApiClasses.ALL.stream().filter(type -> type.isAnnotationPresent(ScriptType.class)))
            .toList());
  }

  public Snapshot take() {
    files.flush();
    return snapshots.take(roots());
  }

  /** Makes the game as a snapshot has it, or else leaves it as it is. */
  public void put(Snapshot snapshot) throws SaveException {
    Snapshot before = take();
    try {
      replace(snapshot);
      if (world.visit == null && snapshot.has(WORLD, "visit")) {
        throw new SaveException("it was saved in a room that the game no longer has");
      }
    } catch (SaveException refusal) {
      replace(before);
      throw refusal;
    } finally {
      sprites.restored();
    }
  }

  /** Starts from the beginning, so that what the snapshot does not know has its first value. */
  private void replace(Snapshot snapshot) throws SaveException {
    snapshots.revert(beginning, Map.of(WORLD, world));
    scripts.get().reset();
    snapshots.overlay(snapshot, roots());
  }

  private Map<String, Object> roots() {
    Map<String, Object> roots = new LinkedHashMap<>();
    roots.put(WORLD, world);
    roots.putAll(scripts.get().variables());
    return roots;
  }
}
