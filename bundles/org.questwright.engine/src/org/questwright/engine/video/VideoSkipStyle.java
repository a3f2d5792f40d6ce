package org.questwright.engine.video;

import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;

/** The kinds of input that end a video early, as scripts name them. */
@ScriptEnum(value = "VideoSkipStyle", help = "What the player can skip a video with.")
public final class VideoSkipStyle {
  @ScriptConstant("eVideoSkipNotAllowed")
  public static final int NEVER = 0;

  @ScriptConstant("eVideoSkipEscKey")
  public static final int ESCAPE = 1;

  @ScriptConstant("eVideoSkipAnyKey")
  public static final int ANY_KEY = 2;

  @ScriptConstant("eVideoSkipAnyKeyOrMouse")
  public static final int KEY_OR_CLICK = 3;

  private VideoSkipStyle() {}
}
