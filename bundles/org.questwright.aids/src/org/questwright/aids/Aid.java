package org.questwright.aids;

/** Something that a player switches on and off while playing. */
public enum Aid {
  /** Marks what can be clicked. */
  HOTSPOTS,
  /** Shows the last lines that were spoken. */
  HISTORY,
  /** Reads speech, options and names aloud. */
  READ_ALOUD
}
