package org.questwright.ui.session;

import org.questwright.model.extension.PluginSet;
import org.questwright.plugins.PluginLoader;

/** The plug-ins of this workbench, which it hands to every game that it opens. */
public final class InstalledPlugins {
  /** They are looked for at the first use, which is after those in dropins have been installed. */
  private static final PluginSet FOUND = PluginLoader.load();

  private InstalledPlugins() {}

  public static PluginSet get() {
    return FOUND;
  }
}
