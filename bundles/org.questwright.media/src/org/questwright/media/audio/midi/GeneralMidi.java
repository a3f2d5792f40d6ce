package org.questwright.media.audio.midi;

import static org.questwright.media.audio.midi.Patch.held;
import static org.questwright.media.audio.midi.Patch.noisy;
import static org.questwright.media.audio.midi.Patch.ringing;
import static org.questwright.media.audio.midi.Patch.skin;
import static org.questwright.media.audio.midi.Patch.struck;

/** The patches for the 128 instruments and the drum kit. Related instruments share one. */
final class GeneralMidi {
  /** A drum's sound, and the key whose pitch it has. */
  record Drum(Patch patch, int key) {}

  private GeneralMidi() {}

  /** Returns the patch of a program, counted from 0. */
  static Patch instrument(int program) {
    return switch (program) {
      case 0, 1, 2, 3 -> struck(1, 2.0, 0.6, 1.1); // pianos
      case 4, 5 -> struck(1, 1.2, 0.35, 1.3); // electric pianos
      case 6, 7 -> struck(3, 2.2, 0.9, 0.7); // harpsichord, clavinet
      case 8, 9, 10, 98 -> ringing(7, 0.9, 0.15, 0.6); // celesta, glockenspiel, music box
      case 11 -> ringing(4, 0.8, 0.3, 1.1); // vibraphone
      case 12, 13, 108 -> ringing(4, 1.6, 0.03, 0.22); // marimba, xylophone, kalimba
      case 14, 112 -> ringing(3.5, 2.0, 1.0, 1.4); // bells
      case 15, 104, 105, 106, 107 -> struck(3, 2.0, 0.25, 0.55); // dulcimer, sitar, banjo, koto
      case 16, 17, 18 -> held(2, 1.0, 0.3, 0.006); // electric organs
      case 19, 20 -> held(3, 1.3, 0.6, 0.04); // pipe and reed organs
      case 21, 22, 23, 109, 111 -> held(2, 2.0, 1.0, 0.03); // accordions, bagpipe
      case 24, 26, 46 -> struck(1, 1.5, 0.18, 0.8); // soft guitars, harp
      case 25, 27, 31 -> struck(2, 1.9, 0.3, 0.9); // bright guitars
      case 28, 45, 120 -> struck(1, 1.6, 0.06, 0.15); // muted guitar, pizzicato
      case 29, 30 -> held(1, 3.2, 1.3, 0.004); // driven guitars
      case 32, 33, 34, 35 -> struck(1, 1.9, 0.2, 1.0); // basses
      case 36, 37, 38, 39 -> struck(1, 3.4, 0.12, 1.0); // slapped and synthetic basses
      case 40, 41, 42, 43, 110 -> held(1, 1.8, 1.15, 0.05); // solo strings
      case 44, 48, 50 -> held(1, 1.4, 1.1, 0.07); // string sections
      case 49, 51 -> held(1, 1.2, 1.0, 0.22); // slow strings
      case 47, 116, 117, 118 -> skin(2, 0.4, 0.05); // timpani and other drums
      case 52, 53, 54, 85, 91 -> held(2, 0.6, 0.4, 0.12).breathy(0.01); // voices
      case 55 -> struck(1, 4.0, 0.2, 0.25); // orchestra hit
      case 56, 57, 59, 61, 62, 63 -> held(1, 2.8, 0.8, 0.03); // bright brass
      case 58, 60 -> held(1, 1.4, 0.5, 0.045); // tuba, horn
      case 64, 65, 66, 67 -> held(1, 2.2, 1.0, 0.025).breathy(0.01); // saxophones
      case 68, 69, 70 -> held(3, 1.3, 0.3, 0.025); // double reeds
      case 71 -> held(2, 1.4, 0.3, 0.03); // clarinet
      case 72, 73, 74, 82 -> held(1, 0.6, 0.2, 0.035).breathy(0.015); // flutes
      case 75, 76, 77, 83 -> held(2, 0.4, 0.2, 0.04).breathy(0.05); // pan pipes
      case 78, 79, 123, 124 -> held(1, 0.15, 0, 0.02); // whistles
      case 80 -> held(2, 1.5, 1.0, 0.004); // square lead
      case 81, 84, 86, 87 -> held(1, 1.9, 1.3, 0.004); // saw leads
      case 113, 114 -> ringing(2.4, 1.5, 0.1, 0.3); // agogo, steel drum
      case 115 -> ringing(2.7, 1.2, 0.01, 0.04); // wood block
      case 119, 121, 122, 125, 126 -> noisy(0.5, 0.8, 1, 0.4, 0.3); // swells, surf, applause
      case 127 -> noisy(0.001, 0.15, 1, 0, 1); // gunshot
      default -> held(1, 1.0, 0.8, 0.15); // pads and effects
    };
  }

  static Drum drum(int key) {
    return switch (key) {
      case 35, 36 -> new Drum(skin(20, 0.09, 0.01), key - 3); // bass drums
      case 38, 40 -> new Drum(skin(5, 0.06, 0.55), key + 16); // snares
      case 39 -> new Drum(noisy(0.004, 0.045, 1, 0.3, 0.9), 70); // clap
      case 41, 43, 45, 47, 48, 50 -> new Drum(skin(7, 0.15, 0.04), key); // toms
      case 42, 44 -> new Drum(noisy(0.001, 0.025, 0.8, 1, 0.5), 96); // closed hi-hats
      case 46 -> new Drum(noisy(0.001, 0.18, 0.8, 1, 0.45), 96); // open hi-hat
      case 49, 52, 55, 57 -> new Drum(noisy(0.002, 0.55, 0.8, 0.8, 0.55), key + 35); // crashes
      case 51, 53, 59 -> new Drum(noisy(0.001, 0.35, 0.5, 1, 0.25), key + 42); // rides
      case 54, 58 -> new Drum(noisy(0.002, 0.08, 0.7, 1, 0.45), 100); // tambourine, vibraslap
      case 56, 67, 68 -> new Drum(ringing(1.48, 1.5, 0.1, 0.09), 140 - key); // cowbell, agogos
      case 60, 61, 62, 63, 64, 65, 66 -> new Drum(skin(3, 0.06, 0.04), 240 - 3 * key + 8); // hands
      case 69, 70, 73, 74, 82 -> new Drum(noisy(0.012, 0.035, 1, 1, 0.4), 96); // shakers, guiros
      case 71, 72, 78, 79 -> new Drum(ringing(1, 0.2, 0.1, 0.12), 165 - key); // whistles, cuicas
      case 80, 81, 83, 84 ->
          new Drum(ringing(2.76, 0.7, 0.3, key == 80 ? 0.05 : 0.4), 105); // bells
      default -> new Drum(ringing(2.7, 1.2, 0.01, 0.025), 80); // sticks and blocks
    };
  }
}
