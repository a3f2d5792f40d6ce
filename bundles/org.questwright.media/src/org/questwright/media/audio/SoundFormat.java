package org.questwright.media.audio;

/** The kinds of sound file. */
public enum SoundFormat {
  OGG,
  MP3,
  WAV,
  VOC,
  MIDI,
  /** Tracker music: MOD, S3M, XM or IT. */
  MODULE
}
