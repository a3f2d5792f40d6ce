package org.questwright.engine.audio;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.AudioType;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;

/** What scripts have made of an audio type, and which channels it plays on. */
@SavedType(value = "TypeSettings", inPlace = true)
public final class TypeSettings {
  public static final int CLIPS_OWN_VOLUME = -1;

  /** The type, or null for the clips that have none. */
  @Saved(value = "definition", identity = true)
  final @Nullable AudioType definition;

  final transient int firstChannel;
  final transient int endChannel;

  /** The percentage that replaces the clips' own volumes. */
  @Saved("volume")
  public int volume = CLIPS_OWN_VOLUME;

  /** The percentage points taken off while a voice speaks. */
  @Saved("speechDrop")
  public int speechDrop;

  /** The percentage points by which a fade moves each tick, or 0 for none. */
  @Saved("crossfade")
  public int crossfade;

  TypeSettings(@Nullable AudioType definition, int firstChannel, int endChannel) {
    this.definition = definition;
    this.firstChannel = firstChannel;
    this.endChannel = endChannel;
    if (definition != null) {
      speechDrop = definition.getSpeechDucking();
      crossfade = definition.getCrossfade().ordinal();
    }
  }

  /** Returns the level at which a sound of this type starts, given its own percentage. */
  int startLevel(int ownVolume) {
    return VolumeScale.limited(
        VolumeScale.ofPercent(volume == CLIPS_OWN_VOLUME ? ownVolume : volume));
  }

  boolean hasOneChannel() {
    return endChannel - firstChannel == 1;
  }
}
