package org.questwright.engine.audio;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.ScriptType;
import org.questwright.script.runtime.state.Restores;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;

/** An audio channel, which plays one track at a time. */
@ScriptType(value = "AudioChannel", help = "A channel of the mixer. It plays one clip at a time.")
@SavedType("AudioChannel")
public final class AudioChannel {
  @Saved(value = "id", identity = true)
  public final int id;

  @Saved("track")
  public @Nullable Track track;

  @Restores
  AudioChannel(int id) {
    this.id = id;
  }
}
