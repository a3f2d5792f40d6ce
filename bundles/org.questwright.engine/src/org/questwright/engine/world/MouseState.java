package org.questwright.engine.world;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.script.declare.ScriptType;

/** The mouse cursor. Positions are pixels of the viewport. */
@ScriptType(value = "Mouse", help = "The mouse and its cursor.")
public final class MouseState {
  public final Pose pose = new Pose();
  public int x;
  public int y;
  public int mode;

  /** The mode whose picture shows. */
  public int shownMode;

  /** The sprite that shows, which an animation may have chosen. */
  public int image;

  public boolean visible = true;

  /** Left, top, right and bottom, inclusive, or empty for the whole viewport. */
  public int[] bounds = {};

  /** The GUI that dropped down because the mouse is at the top. */
  public @Nullable GuiState droppedGui;

  /** What the mouse must leave for the saved mode to come back. */
  public @Nullable Object savedOver;

  public int savedMode;
  public int savedShownMode;
}
