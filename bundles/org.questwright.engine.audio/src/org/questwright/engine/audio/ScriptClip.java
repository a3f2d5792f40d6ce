package org.questwright.engine.audio;

import org.questwright.api.script.ScriptType;
import org.questwright.model.game.AudioClip;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;

/** An audio clip as scripts hold it. A running game has one for each clip. */
@ScriptType(value = "AudioClip", help = "A sound or a piece of music of the project.")
@SavedType(value = "ScriptClip", inPlace = true)
public final class ScriptClip {
  @Saved(value = "definition", identity = true)
  final AudioClip definition;

  ScriptClip(AudioClip definition) {
    this.definition = definition;
  }

  public AudioClip definition() {
    return definition;
  }
}
