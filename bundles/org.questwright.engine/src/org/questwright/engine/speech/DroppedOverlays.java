package org.questwright.engine.speech;

import java.util.Set;
import java.util.function.Supplier;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.script.HeldPointers;
import org.questwright.engine.script.Scripts;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.World;

/**
 * Takes an overlay off the screen once no script variable points to it, as games expect. The local
 * variables of a waiting script cannot be seen, so an overlay that only they may hold stays.
 */
public final class DroppedOverlays {
  private final World world;
  private final ScriptRunner runner;
  private final HeldPointers pointers;

  public DroppedOverlays(World world, Supplier<Scripts> scripts, ScriptRunner runner) {
    this.world = world;
    pointers = new HeldPointers(scripts, Set.of(OverlayState.class));
    this.runner = runner;
  }

  /** Has an overlay last for as long as it is pointed to. */
  public OverlayState watch(OverlayState overlay) {
    overlay.held = true;
    overlay.heldLocally = runner.mayBlock();
    return overlay;
  }

  public void sweep() {
    boolean searched = false;
    for (int i = world.overlays.size() - 1; i >= 0; i--) {
      OverlayState overlay = world.overlays.get(i);
      if (overlay.held) {
        if (!searched) {
          pointers.search();
          searched = true;
        }
        overlay.heldLocally &= runner.isBusy() && !pointers.reached().contains(overlay);
        if (!overlay.heldLocally && !pointers.reached().contains(overlay)) {
          world.overlays.remove(i);
        }
      }
    }
  }
}
