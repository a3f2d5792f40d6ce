package org.questwright.ui.debug;

import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jdt.annotation.Nullable;

/** The tabs of a game's launch configuration. */
public final class GameTabGroup extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(@Nullable ILaunchConfigurationDialog dialog, @Nullable String mode) {
    setTabs(new GameTab());
  }
}
