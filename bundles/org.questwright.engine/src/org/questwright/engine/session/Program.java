package org.questwright.engine.session;

import org.questwright.script.runtime.program.Scripts;

/** A game's compiled scripts. It has no state, so several games can run from one. */
public interface Program {
  /** Makes a fresh set of script variables, bound to one running game. */
  Scripts link(Services services);
}
