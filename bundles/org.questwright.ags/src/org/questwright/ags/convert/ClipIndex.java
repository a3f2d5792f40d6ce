package org.questwright.ags.convert;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.AudioClip;

/**
 * The imported clips, by the numbers that frames, settings and rooms use for them.
 *
 * @param byReference by the number that this project's version stores in a frame
 */
record ClipIndex(Map<Integer, AudioClip> byReference, List<AudioClip> all) {
  @Nullable
  AudioClip sound(int reference) {
    return byReference.get(reference);
  }

  @Nullable
  AudioClip music(int number) {
    for (AudioClip clip : all) {
      if (number > 0 && clip.getName().equals("aMusic" + number)) {
        return clip;
      }
    }
    return null;
  }
}
