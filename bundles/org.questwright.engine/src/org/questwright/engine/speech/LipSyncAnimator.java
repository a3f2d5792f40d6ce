package org.questwright.engine.speech;

import org.questwright.engine.asset.Views;
import org.questwright.engine.audio.Voice;
import org.questwright.engine.text.VoiceCue;
import org.questwright.engine.world.Pose;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;
import org.questwright.model.game.LipSync;
import org.questwright.model.game.LipSyncFrame;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Animates talking views: in a cycle, by the letters of the text, or by a Pamela file. */
public final class LipSyncAnimator {
  private final Game game;
  private final World world;
  private final Views views;
  private final ReadingTime readingTime;
  private final Compatibility compatibility;
  private final Voice voice;

  public LipSyncAnimator(
      Game game,
      World world,
      Views views,
      ReadingTime readingTime,
      Compatibility compatibility,
      Voice voice) {
    this.voice = voice;
    this.game = game;
    this.world = world;
    this.views = views;
    this.readingTime = readingTime;
    this.compatibility = compatibility;
  }

  /** The state of a talking animation during one line of speech. */
  final class Mouth {
    private final Pose pose;
    private final String text;
    private final boolean thought;
    private final boolean portrait;
    private final int ticksPerLetter;
    private int letter;

    Mouth(Pose pose, Utterance utterance, boolean portrait) {
      this.pose = pose;
      this.portrait = portrait;
      ticksPerLetter = readingTime.perLetter(utterance);
      text = VoiceCue.of(utterance.line()).text();
      thought = utterance.thought();
      int delay =
          world.options.globalSpeechDelay
              ? world.variables.talkDelay
              : utterance.speaker().speechDelay;
      Views.start(pose, pose.loop, delay, !thought, false);
      if (portrait && compatibility.has(Quirk.SOUNDS_FIRST_FRAME)) {
        views.playSound(pose, 100);
      }
    }

    void tick(boolean voiced) {
      int recorded = voiced && !thought ? voice.lipSyncFrame() : Voice.NO_LIP_SYNC;
      if (recorded != Voice.NO_LIP_SYNC) {
        show(recorded);
      } else if (pose.wait > 0) {
        pose.wait--;
      } else if (isClosed(voiced)) {
        pose.frame = 0;
      } else if (thought || !world.options.textLipSync) {
        // A thought plays once. A portrait then goes back to its first frame, and a body stays.
        if (!views.tick(pose, 100) && portrait) {
          pose.loop = 0;
          pose.frame = 0;
        }
      } else {
        show(nextFrame());
        pose.wait = ticksPerLetter + Views.delay(pose) - 1;
      }
    }

    /** Tells whether the line is so near its end that the mouth stays shut. */
    private boolean isClosed(boolean voiced) {
      // AGS counts the tick before it animates a portrait, and after it animates a body.
      int left = world.variables.messageTime - (portrait && !voiced ? 1 : 0);
      int margin = voiced ? 1 : world.variables.closeMouthTicks;
      return (portrait || !thought)
          && (margin > 0 && left < margin
              || compatibility.has(Quirk.CLOSES_MOUTH_AT_END) && left < 1);
    }

    private void show(int frame) {
      int existing = frame < Views.frameCount(pose.view, pose.loop) ? frame : 0;
      if (existing != pose.frame) {
        pose.frame = existing;
        views.playSound(pose, 100);
      }
    }

    /** Reads on by the longest run of letters that has a frame. */
    private int nextFrame() {
      letter += text.startsWith("'", letter) ? 1 : 0;
      LipSync lipSync = game.getLipSync();
      if (letter >= text.length() || lipSync == null) {
        return 0;
      }
      int frame = lipSync.getDefaultFrame();
      int longest = 0;
      for (LipSyncFrame candidate : lipSync.getFrames()) {
        for (String letters : candidate.getLetters().split("/")) {
          if (letters.length() > longest
              && text.regionMatches(true, letter, letters, 0, letters.length())) {
            longest = letters.length();
            frame = candidate.getNumber();
          }
        }
      }
      letter += Math.max(1, longest);
      return frame;
    }
  }

  /** Starts the talking view on the speaker itself. */
  Mouth ofBody(Utterance utterance) {
    return new Mouth(utterance.speaker().pose, utterance, false);
  }

  Mouth ofPortrait(Portrait portrait, Utterance utterance) {
    return new Mouth(portrait.pose, utterance, true);
  }
}
