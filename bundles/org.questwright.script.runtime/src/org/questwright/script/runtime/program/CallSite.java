package org.questwright.script.runtime.program;

import java.util.Optional;
import org.questwright.model.diagnostic.Location;

/** Finds the script line that has called the engine. */
public interface CallSite {
  /** Returns the place of the innermost running script function, or nothing if none runs. */
  Optional<Location> caller();
}
