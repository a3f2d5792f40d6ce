package org.questwright.engine.world;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.ScriptType;

/** The mouse cursor. Positions are pixels of the viewport. */
@ScriptType(value = "Mouse", help = "The mouse and its cursor.")
public final class MouseState {
  public final Pose pose = new Pose();
  public int x;
  public int y;
  public int mode;

  /** The mode whose picture shows. */
  public int shownMode;

  /** The mode that the pose belongs to. */
  public int posedMode;

  /** Where the mouse was a tick ago. */
  public int lastX;

  public int lastY;

  public boolean visible = true;

  /** Whether the game takes notice of where the mouse is, and of its buttons. */
  public boolean enabled = true;

  /** What scripts have asked for. The system moves the mouse, so none of these changes anything. */
  public float speed = 1;

  public boolean controlled;
  public boolean locksItself;

  /** Left, top, right and bottom, inclusive, or empty for the whole viewport. */
  public int[] bounds = {};

  /** The GUI that dropped down because the mouse is at the top. */
  public @Nullable GuiState droppedGui;

  /** The GUI that a button went down on and is still held. */
  public @Nullable GuiState pressedGui;

  public int pressedButton;

  /** Whether that press chose something, such as a row of a list. */
  public boolean pressChose;

  /** Whether a mode is to come back once the mouse leaves what it is on. */
  public boolean modeSaved;

  public @Nullable Object savedOver;

  public int savedMode;
  public int savedShownMode;
}
