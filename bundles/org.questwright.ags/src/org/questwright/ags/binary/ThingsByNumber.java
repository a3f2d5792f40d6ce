package org.questwright.ags.binary;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.View;

/** Finds the game's things by the numbers that a room file knows them by. */
public interface ThingsByNumber {
  @Nullable
  View view(int number);

  @Nullable
  GameCharacter character(int number);

  @Nullable
  AudioClip music(int number);
}
