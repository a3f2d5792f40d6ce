package org.questwright.snapshot;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.questwright.model.game.Game;
import org.questwright.script.runtime.state.ValueType;

/** Takes and applies the snapshots and checkpoints of one running game. */
public final class Snapshots {
  final StateTypes types;
  final ModelKeys keys;
  final PersistentObjects persistent;
  private final List<Object> services;

  /**
   * Prepares for one game.
   *
   * @param standIns definitions that the engine made, and that the game's model does not contain
   * @param services what the constructors of saved objects may ask for, by their classes
   */
  public Snapshots(
      Game game,
      List<? extends EObject> standIns,
      StateTypes types,
      PersistentObjects persistent,
      List<Object> services) {
    this.types = types;
    this.persistent = persistent;
    this.services = services;
    keys = new ModelKeys(game, standIns);
  }

  /**
   * Copies all that some named roots lead to.
   *
   * @throws IllegalArgumentException if they lead to an object that cannot be saved
   */
  public Snapshot take(Map<String, Object> roots) {
    return new Capture(types, keys).of(roots);
  }

  public StateCheckpoint checkpoint(Map<String, Object> roots) {
    return new StateCheckpoint(types, roots.values());
  }

  /** Puts the roots back exactly as they were in a snapshot of this run. */
  public void revert(Snapshot snapshot, Map<String, Object> roots) {
    new Restoration(snapshot, this, false).onto(roots);
  }

  /**
   * Lays a snapshot over roots that are as the game starts. It may be from another version of the
   * game, and things that were added since stay as they are.
   *
   * @throws SaveException if its values make no sense, which leaves the roots half changed
   */
  public void overlay(Snapshot snapshot, Map<String, Object> roots) throws SaveException {
    try {
      new Restoration(snapshot, this, true).onto(roots);
    } catch (RuntimeException nonsense) {
      SaveException refusal = SaveException.damaged();
      refusal.initCause(nonsense);
      throw refusal;
    }
  }

  /** Returns a snapshot of a version of the format as the last of a chain of migrations has it. */
  public Snapshot migrate(Snapshot snapshot, int version, Migrations migrations)
      throws SaveException {
    return migrations.apply(snapshot, version, types::isStruct);
  }

  Object service(ValueType type) {
    return services.stream()
        .filter(service -> service.getClass() == type.javaType())
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("nothing is saved for a " + type.javaType()));
  }
}
