package org.questwright.script.runtime;

/** Knows which of a game's plug-ins have failed. A script's call of a plug-in asks it first. */
public interface PluginGuard {
  boolean isEnabled(String plugin);

  /** Disables a plug-in, or throws if the fault is not its own. */
  void failed(String plugin, Throwable thrown);
}
