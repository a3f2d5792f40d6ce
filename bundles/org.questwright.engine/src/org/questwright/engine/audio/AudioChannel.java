package org.questwright.engine.audio;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.ScriptType;

/** A place for one track at a time. */
@ScriptType(value = "AudioChannel", help = "A channel of the mixer. It plays one clip at a time.")
public final class AudioChannel {
  public final int id;
  public @Nullable Track track;

  AudioChannel(int id) {
    this.id = id;
  }
}
