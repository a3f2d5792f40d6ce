package org.questwright.engine.dialog;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.ScriptType;
import org.questwright.engine.world.DialogState;
import org.questwright.engine.world.SurfaceState;
import org.questwright.script.runtime.state.Restores;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;

/**
 * The object that is passed to the script functions which draw dialog options. Its measures are in
 * the units that scripts count in.
 */
@ScriptType(
    value = "DialogOptionsRenderingInfo",
    help = "What the functions that draw dialog options work on.")
@SavedType("OptionRendering")
public final class OptionRendering {
  @Saved("dialog")
  final DialogState dialog;

  @Saved("x")
  int x;

  @Saved("y")
  int y;

  @Saved("width")
  int width;

  @Saved("height")
  int height;

  @Saved("activeOption")
  int activeOption;

  @Saved("chosenOption")
  int chosenOption;

  @Saved("stale")
  boolean stale;

  @Saved("translucent")
  boolean translucent;

  @Saved("typingX")
  int typingX;

  @Saved("typingY")
  int typingY;

  @Saved("typingWidth")
  int typingWidth;

  @Saved("surface")
  @Nullable
  SurfaceState surface;

  @Restores
  OptionRendering(DialogState dialog) {
    this.dialog = dialog;
  }

  @ScriptAttribute(help = "The dialog whose options are to be drawn.")
  public DialogState getDialogToRender() {
    return dialog;
  }

  @ScriptAttribute(help = "What dialog_options_render draws on.")
  public @Nullable SurfaceState getSurface() {
    return surface;
  }

  @ScriptAttribute(name = "ActiveOptionID", help = "The option under the mouse, or 0.")
  public int getActiveOption() {
    return activeOption;
  }

  public void setActiveOption(int value) {
    stale |= activeOption != value;
    activeOption = value;
  }

  @ScriptFunction(
      help = "Chooses the active option, and tells whether there is one.",
      available = @Available(since = "3.4.0"))
  public boolean runActiveOption() {
    chosenOption = Math.max(OfferedOptions.NONE, activeOption);
    return chosenOption != OfferedOptions.NONE;
  }

  @ScriptFunction(
      help = "Has dialog_options_render called again.",
      available = @Available(since = "3.4.0"))
  public void update() {
    stale = true;
  }

  @ScriptAttribute(
      name = "HasAlphaChannel",
      help = "Whether the surface keeps how translucent its pixels are.",
      available = @Available(since = "3.3.0"))
  public boolean isTranslucent() {
    return translucent;
  }

  public void setTranslucent(boolean value) {
    translucent = value;
  }

  @ScriptAttribute(help = "The left edge of the options on the screen.")
  public int getX() {
    return x;
  }

  public void setX(int value) {
    x = value;
  }

  @ScriptAttribute(help = "The top edge of the options on the screen.")
  public int getY() {
    return y;
  }

  public void setY(int value) {
    y = value;
  }

  @ScriptAttribute(help = "The width of the options. With 0, the engine draws them.")
  public int getWidth() {
    return width;
  }

  public void setWidth(int value) {
    width = value;
  }

  @ScriptAttribute(help = "The height of the options. With 0, the engine draws them.")
  public int getHeight() {
    return height;
  }

  public void setHeight(int value) {
    height = value;
  }

  @ScriptAttribute(help = "The left edge of the line for typing, within the options.")
  public int getParserTextBoxX() {
    return typingX;
  }

  public void setParserTextBoxX(int value) {
    typingX = value;
  }

  @ScriptAttribute(help = "The top edge of the line for typing, within the options.")
  public int getParserTextBoxY() {
    return typingY;
  }

  public void setParserTextBoxY(int value) {
    typingY = value;
  }

  @ScriptAttribute(help = "The width of the line for typing, or 0 for that of the options.")
  public int getParserTextBoxWidth() {
    return typingWidth;
  }

  public void setParserTextBoxWidth(int value) {
    typingWidth = value;
  }
}
