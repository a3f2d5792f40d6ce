package org.questwright.engine.snapshot;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.questwright.model.game.Game;

/** Takes and applies the snapshots of one running game. */
public final class Snapshots {
  final StateTypes types;
  final ModelKeys keys;
  final PersistentObjects lasting;
  final Construction construction;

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
      PersistentObjects lasting,
      List<Object> services) {
    this.types = types;
    this.lasting = lasting;
    keys = new ModelKeys(game, standIns);
    construction = new Construction(services);
  }

  /** Copies all that some named roots lead to. A class stands for its static fields. */
  public Snapshot take(Map<String, Object> roots) {
    return new Capture(types, keys).of(roots);
  }

  public StateCheckpoint imprint(Map<String, Object> roots) {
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
}
