package org.questwright.engine.speech;

import java.util.Set;
import java.util.function.Supplier;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.World;
import org.questwright.script.runtime.LiveFrames;
import org.questwright.script.runtime.program.Scripts;
import org.questwright.snapshot.HeldPointers;

/** Takes an overlay off the screen once no script variable points to it, as games expect. */
public final class OverlayCollector {
  private final World world;
  private final ScriptRunner runner;
  private final HeldPointers pointers;
  private final LiveFrames locals;

  public OverlayCollector(
      World world, Supplier<Scripts> scripts, ScriptRunner runner, LiveFrames locals) {
    this.locals = locals;
    this.world = world;
    pointers = new HeldPointers(scripts, Set.of(OverlayState.class));
    this.runner = runner;
  }

  /** Has an overlay last for as long as it is pointed to. */
  public OverlayState watch(OverlayState overlay) {
    overlay.heldByScript = true;

    return overlay;
  }

  public void sweep() {
    if (!runner.isBusy()) {
      // Going back to an earlier state cuts scripts off, and they leave their frames behind.
      locals.frames().clear();
    }
    boolean searched = false;
    for (int i = world.overlays.size() - 1; i >= 0; i--) {
      OverlayState overlay = world.overlays.get(i);
      if (overlay.heldByScript) {
        if (!searched) {
          pointers.search(locals.frames());
          searched = true;
        }
        if (!pointers.reached().contains(overlay)) {
          world.overlays.remove(i);
        }
      }
    }
  }
}
