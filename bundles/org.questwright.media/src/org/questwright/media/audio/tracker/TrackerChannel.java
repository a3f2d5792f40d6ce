package org.questwright.media.audio.tracker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Plays one channel of a tracker module: it starts the notes, and passes the effects to the volume
 * and pitch controls.
 */
final class TrackerChannel {
  private static final int MAX_LINGERING = 8;

  private final Song song;
  private final PitchControl pitch;
  private final VolumeControl loudness;
  private final int[] memory = new int[Effect.values().length];

  /** The notes that later ones have replaced, and that have not yet died away. */
  private final List<SampleVoice> backgroundVoices = new ArrayList<>();

  private PatternCell cell = PatternCell.EMPTY;
  private @Nullable Instrument instrument;
  private @Nullable SampleVoice voice;
  private int key = PatternCell.MIDDLE_C;
  private int highOffset;
  private int ticksSinceTrigger;
  private int cutoff = LowPass.OPEN;
  private int resonance;

  TrackerChannel(Song song, int number) {
    this.song = song;
    pitch = new PitchControl(song);
    loudness = new VolumeControl(song, number);
  }

  void setCell(PatternCell cell) {
    this.cell = cell;
  }

  /** Does what the cell asks for in this tick, and returns the song's new global volume. */
  int tick(int tick, int globalVolume) {
    Effect effect = cell.command().effect();
    int value = rememberedParameter(cell.command());
    int delay = effect == Effect.NOTE_DELAY ? value : 0;
    pitch.beginTick();
    loudness.beginTick();
    if (tick == delay) {
      readNote(effect == Effect.OFFSET ? highOffset << 16 | value << 8 : 0);
    }
    if (tick >= delay) {
      apply(cell.column().effect(), rememberedParameter(cell.column()), tick - delay);
    }
    apply(effect, value, tick);
    if (effect == Effect.GLOBAL_VOLUME_SLIDE) {
      int scale = song.dialect == TrackerDialect.IT ? 1 : 2;
      return globalVolume + scale * VolumeControl.slide(song.dialect, value, tick);
    }
    return effect == Effect.GLOBAL_VOLUME ? value : globalVolume;
  }

  /** Plays a tick into the block, or just moves on by one if there is no block. */
  void play(float @Nullable [] stereo, int frames, float songGain) {
    SampleVoice current = voice;
    if (current != null && !current.isOver()) {
      current.rate = pitch.rate();
      current.volume = loudness.gain();
      current.pan = loudness.pan();
      current.cutoff = cutoff;
      current.resonance = resonance;
      current.play(stereo, frames, songGain);
    }
    for (int i = backgroundVoices.size() - 1; i >= 0; i--) {
      backgroundVoices.get(i).play(stereo, frames, songGain);
      if (backgroundVoices.get(i).isOver()) {
        backgroundVoices.remove(i);
      }
    }
  }

  private int rememberedParameter(EffectCommand command) {
    Effect slot = song.dialect.memory(command.effect());
    if (slot == Effect.NONE) {
      return command.parameter();
    }
    int index =
        (slot == Effect.TONE_PORTAMENTO && song.sharedPortamento ? Effect.PITCH_UP : slot)
            .ordinal();
    memory[index] = command.parameter() != 0 ? command.parameter() : memory[index];
    return memory[index];
  }

  private void readNote(int offset) {
    int number = cell.instrument();
    if (number > 0) {
      instrument = number <= song.instruments.size() ? song.instruments.get(number - 1) : null;
    }
    key = cell.note() >= 0 ? cell.note() : key;
    SampleVoice current = voice;
    if (cell.note() >= 0) {
      boolean glides = cell.command().glides() || cell.column().glides();
      if (glides && current != null && !(current.isOver() && song.dialect == TrackerDialect.IT)) {
        pitch.aimAt(current.sample, current.instrument.notes[key]);
      } else {
        startNote(offset);
      }
    }
    if (number > 0 && cell.note() >= PatternCell.NO_NOTE) {
      takeDefaults();
    }
    if (cell.note() == PatternCell.KEY_OFF) {
      keyOff();
    } else if (cell.note() < PatternCell.NO_NOTE && current != null) {
      current.act(cell.note() == PatternCell.CUT ? Instrument.Action.CUT : Instrument.Action.FADE);
    }
  }

  /** An instrument's number brings back its volume and panning, with or without a note. */
  private void takeDefaults() {
    Instrument chosen = instrument;
    SampleVoice current = voice;
    Sample sample = chosen == null ? null : chosen.samples[key];
    if (song.dialect == TrackerDialect.XM && current != null) {
      sample = current.sample;
      current.restartEnvelopes();
    }
    if (chosen != null && sample != null) {
      loudness.setVolume(sample.volume);
      loudness.offerPan(chosen.pan);
      loudness.offerPan(sample.pan);
    }
  }

  private void startNote(int offset) {
    Instrument chosen = instrument;
    Sample sample = chosen == null ? null : chosen.samples[key];
    if (sample == null && song.dialect == TrackerDialect.IT) {
      return;
    }
    moveToBackground();
    if (chosen == null || sample == null) {
      return;
    }
    for (SampleVoice old : backgroundVoices) {
      if (old.instrument == chosen && isDuplicate(old, chosen.duplicate, sample)) {
        old.act(chosen.duplicateAction);
      }
    }
    boolean ignoresOffset = song.dialect == TrackerDialect.IT && offset >= sample.data.length;
    voice = new SampleVoice(song.dialect, chosen, sample, key, ignoresOffset ? 0 : offset);
    cutoff = chosen.cutoff == Instrument.UNSET ? cutoff : chosen.cutoff;
    resonance = chosen.resonance == Instrument.UNSET ? resonance : chosen.resonance;
    ticksSinceTrigger = 0;
    pitch.start(sample, chosen.notes[key]);
    loudness.startNote();
  }

  private void moveToBackground() {
    SampleVoice old = voice;
    voice = null;
    if (old != null && !old.isOver()) {
      old.act(old.newNoteAction);
      if (backgroundVoices.size() == MAX_LINGERING) {
        backgroundVoices.remove(
            Collections.min(backgroundVoices, Comparator.comparingDouble(SampleVoice::loudness)));
      }
      backgroundVoices.add(old);
    }
  }

  private boolean isDuplicate(SampleVoice old, Instrument.Duplicate test, Sample sample) {
    return switch (test) {
      case NONE -> false;
      case SAME_NOTE -> old.key == key;
      case SAME_SAMPLE -> old.sample == sample;
      case ANY -> true;
    };
  }

  private void keyOff() {
    SampleVoice current = voice;
    if (current != null) {
      current.act(Instrument.Action.KEY_OFF);
      if (song.dialect == TrackerDialect.XM && !current.instrument.volumeEnvelope.exists()) {
        loudness.setVolume(0);
      }
    }
  }

  private void apply(Effect effect, int value, int tick) {
    switch (effect) {
      case TONE_PORTAMENTO_AND_SLIDE -> {
        pitch.apply(
            Effect.TONE_PORTAMENTO,
            rememberedParameter(new EffectCommand(Effect.TONE_PORTAMENTO, 0)),
            tick);
        loudness.apply(Effect.VOLUME_SLIDE, value, tick);
      }
      case VIBRATO_AND_SLIDE -> {
        pitch.apply(Effect.VIBRATO, 0, tick);
        loudness.apply(Effect.VOLUME_SLIDE, value, tick);
      }
      case HIGH_OFFSET -> highOffset = value;
      case NOTE_CUT -> loudness.setVolume(tick == value ? 0 : loudness.volume());
      case FILTER -> {
        cutoff = value < 0x80 ? value : cutoff;
        resonance = value >> 4 == 8 ? 8 * (value & 15) : resonance;
      }
      case RETRIGGER, KEY_OFF, ENVELOPE_POSITION, NEW_NOTE_ACTION ->
          applyToTone(effect, value, tick);
      default -> {
        pitch.apply(effect, value, tick);
        loudness.apply(effect, value, tick);
      }
    }
  }

  private void applyToTone(Effect effect, int value, int tick) {
    SampleVoice current = voice;
    if (current == null) {
      return;
    }
    if (effect == Effect.RETRIGGER && ticksSinceTrigger++ >= Math.max(1, value & 15)) {
      ticksSinceTrigger = 1;
      current.restartSample();
      loudness.setVolume(retriggered(loudness.volume(), value >> 4));
    } else if (effect == Effect.KEY_OFF && tick == value) {
      keyOff();
    } else if (effect == Effect.ENVELOPE_POSITION && tick == 0) {
      current.moveEnvelopes(value);
    } else if (effect == Effect.NEW_NOTE_ACTION) {
      current.newNoteAction = Instrument.Action.values()[value];
    }
  }

  private static int retriggered(int volume, int rule) {
    return switch (rule) {
      case 1, 2, 3, 4, 5 -> volume - (1 << rule - 1);
      case 6 -> volume * 2 / 3;
      case 7 -> volume / 2;
      case 9, 10, 11, 12, 13 -> volume + (1 << rule - 9);
      case 14 -> volume * 3 / 2;
      case 15 -> volume * 2;
      default -> volume;
    };
  }
}
