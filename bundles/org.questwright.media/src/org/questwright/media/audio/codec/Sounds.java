package org.questwright.media.audio.codec;

import org.questwright.media.FileBytes;
import org.questwright.media.MediaException;
import org.questwright.media.audio.Sound;
import org.questwright.media.audio.midi.MidiSound;
import org.questwright.media.audio.ogg.OggFile;
import org.questwright.media.audio.ogg.VorbisSound;

/** Opens sound files. Their names play no part, as real games have MP3 files named .wav. */
public final class Sounds {
  private static final int MIN_RATE = 1000;
  private static final int MAX_RATE = 384_000;

  private Sounds() {}

  /** Reads as much of a file as tells its length. The sound keeps the array. */
  public static Sound open(byte[] file) throws MediaException {
    Sound sound = read(new FileBytes(file));
    if (sound.rate() < MIN_RATE || sound.rate() > MAX_RATE) {
      throw new MediaException("its sample rate of " + sound.rate() + " is not possible");
    }
    return sound;
  }

  private static Sound read(FileBytes file) throws MediaException {
    if (file.has(0, "RIFF") && file.has(8, "WAVE")) {
      return WavFile.read(file);
    } else if (file.has(0, VocFile.SIGNATURE)) {
      return VocFile.read(file);
    } else if (OggFile.recognises(file)) {
      return VorbisSound.read(OggFile.read(file));
    } else if (MidiSound.recognises(file)) {
      return MidiSound.read(file);
    }
    // MP3 has no signature, so it comes last.
    return Mp3Sound.find(file, 0, file.length())
        .orElseThrow(
            () ->
                new MediaException(
                    "it is not a WAV, VOC, OGG, MP3, MIDI, MOD, XM, S3M or IT file"));
  }
}
