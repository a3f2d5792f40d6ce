package org.questwright.engine.bindings.audio;

import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.audio.Audio;
import org.questwright.engine.audio.VolumeScale;
import org.questwright.engine.port.Assets;
import org.questwright.script.runtime.values.Require;

/** Implements the global script functions for voices, optional sound packs and the CD drive. */
@ScriptApi
public final class GlobalAudioApi {
  private final Audio audio;

  public GlobalAudioApi(Audio audio) {
    this.audio = audio;
  }

  @ScriptFunction(
      help = "Chooses whether lines that have a voice file are heard, shown or both.",
      available = @Available(until = "3.3.0"))
  public void setVoiceMode(@As("eVoiceMode") int mode) {
    audio.voice().setMode(Require.range("SetVoiceMode: the mode", mode, 0, 2));
  }

  @ScriptFunction(help = "Sets the volume of voices, from 0 to 255.")
  public void setSpeechVolume(int volume) {
    Require.range("SetSpeechVolume: the volume", volume, 0, 255);
    audio.voice().setLevel(VolumeScale.ofByte(volume));
  }

  @ScriptFunction(help = "Returns 1 if the game has voice files, or else 0.")
  public int isSpeechVoxAvailable() {
    return audio.voice().isAvailable() ? 1 : 0;
  }

  @ScriptFunction(help = "The older name of IsSpeechVoxAvailable.")
  public int isVoxAvailable() {
    return isSpeechVoxAvailable();
  }

  @ScriptFunction(help = "Returns 1 if clips of the separate sound pack are there, or else 0.")
  public int isMusicVoxAvailable() {
    Assets assets = audio.library.assets();
    return audio.catalog().separatePack().anyMatch(clip -> assets.exists(clip.getFile())) ? 1 : 0;
  }

  @ScriptFunction(name = "CDAudio", help = "Returns 0, as on a computer that has no CD drive.")
  public int cdAudio(@As("eCDAudioFunction") int command, int data) {
    return 0;
  }
}
