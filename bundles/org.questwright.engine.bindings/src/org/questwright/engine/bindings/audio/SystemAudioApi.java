package org.questwright.engine.bindings.audio;

import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.engine.audio.Audio;
import org.questwright.engine.audio.AudioChannel;
import org.questwright.script.runtime.values.Require;

/** Implements the members of the script type {@code System} that are about sound. */
@ScriptApi("System")
public final class SystemAudioApi {
  private final Audio audio;

  public SystemAudioApi(Audio audio) {
    this.audio = audio;
  }

  @ScriptAttribute(help = "How many channels the mixer has.")
  public int getAudioChannelCount() {
    return audio.channels.count();
  }

  @ScriptAttribute(help = "The mixer's channels. Channel 0 plays voices.")
  public AudioChannel getAudioChannels(int index) {
    int last = audio.channels.count() - 1;
    return audio.channels.get(Require.range("System.AudioChannels: the index", index, 0, last));
  }

  @ScriptAttribute(help = "The master volume from 0 to 100, which scales all sound.")
  public int getVolume() {
    return audio.state.volumes.masterVolume;
  }

  public void setVolume(int volume) {
    audio.state.volumes.masterVolume = Require.range("System.Volume", volume, 0, 100);
  }
}
