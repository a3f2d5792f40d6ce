package org.questwright.engine.audio;

import org.questwright.api.script.ScriptType;
import org.questwright.model.game.AudioClip;

/** An audio clip as scripts hold it. A running game has one for each clip. */
@ScriptType(value = "AudioClip", help = "A sound or a piece of music of the project.")
public final class ScriptClip {
  private final AudioClip definition;

  ScriptClip(AudioClip definition) {
    this.definition = definition;
  }

  public AudioClip definition() {
    return definition;
  }
}
