package org.questwright.engine.world;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.ScriptType;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.Frame;

/** A frame of a view that a script holds. */
@ScriptType(value = "ViewFrame", help = "One frame of a view's loop.")
public final class ViewFrameState {
  public final Frame definition;
  public int image;
  public @Nullable AudioClip sound;

  public ViewFrameState(Frame definition) {
    this.definition = definition;
    image = definition.getImage();
    sound = definition.getSound();
  }
}
