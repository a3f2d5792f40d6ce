package org.questwright.engine.asset;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.audio.Audio;
import org.questwright.engine.world.Pose;
import org.questwright.engine.world.ViewFrameState;
import org.questwright.engine.world.World;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.Frame;
import org.questwright.model.game.View;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Reads the frames of views, and moves poses through them. */
public final class Views {
  private final World world;
  private final Audio audio;

  public Views(World world, Audio audio) {
    this.audio = audio;
    this.world = world;
  }

  public static int loopCount(@Nullable View view) {
    return view == null ? 0 : view.getLoops().size();
  }

  /** Returns how many frames a loop has, which is 0 if there is no such loop. */
  public static int frameCount(@Nullable View view, int loop) {
    return view == null || loop < 0 || loop >= loopCount(view)
        ? 0
        : view.getLoops().get(loop).getFrames().size();
  }

  /** Returns a frame, or the loop's first in place of one that is out of range. */
  public static @Nullable Frame frame(@Nullable View view, int loop, int frame) {
    int count = frameCount(view, loop);
    return view == null || count == 0
        ? null
        : view.getLoops().get(loop).getFrames().get(frame >= 0 && frame < count ? frame : 0);
  }

  public static @Nullable Frame frame(Pose pose) {
    return frame(pose.view, pose.loop, pose.frame);
  }

  public static int delay(Pose pose) {
    Frame frame = frame(pose);
    return frame == null ? 0 : frame.getDelay();
  }

  public static boolean isFlipped(Pose pose) {
    Frame frame = frame(pose);
    return frame != null && frame.isFlipped();
  }

  /** Returns the number that scripts know a view by, or a stand-in for none. */
  public static int number(@Nullable View view, int none) {
    return view == null ? none : view.getNumber();
  }

  /** Stops the script unless a loop exists. Games that forgive it may use one without frames. */
  public static void requireLoop(View view, int loop, Compatibility compatibility) {
    if (!compatibility.has(Quirk.TOLERATES_BAD_LOOPS) || loop < 0 || loop >= loopCount(view)) {
      requireLoop(view, loop);
    }
  }

  /** Stops the script unless a loop exists and has frames. */
  public static void requireLoop(View view, int loop) {
    if (frameCount(view, loop) == 0) {
      String fault =
          loop >= 0 && loop < loopCount(view) ? " has no frames in loop " : " has no loop ";
      throw new ScriptError("view " + view.getNumber() + fault + loop);
    }
  }

  public int image(Pose pose) {
    return image(frame(pose));
  }

  public int image(@Nullable Frame frame) {
    if (frame == null) {
      return 0;
    }
    ViewFrameState changed = world.frames.get(frame);
    return changed == null ? frame.getImage() : changed.image;
  }

  /** Plays the sound of a pose's frame, if it has one, at a percentage of its volume. */
  public void playSound(Pose pose, int volume) {
    Frame frame = frame(pose);
    if (frame != null) {
      ViewFrameState changed = world.frames.get(frame);
      AudioClip sound = changed == null ? frame.getSound() : changed.sound;
      if (sound != null) {
        audio.playFrameSound(
            sound,
            volume * pose.soundVolume / 100 * (pose.animating ? pose.volume : 100) / 100,
            pose.soundPanning,
            pose.soundSpeed);
      }
    }
  }

  /** Starts an animation of the pose's view. */
  public static void start(Pose pose, int loop, int delay, boolean repeats, boolean backwards) {
    pose.loop = loop;
    pose.frame = backwards ? frameCount(pose.view, loop) - 1 : 0;
    pose.animating = true;
    pose.repeats = repeats;
    pose.backwards = backwards;
    pose.delay = delay;
    pose.wait = delay + delay(pose);
    pose.volume = 100;
  }

  /** Runs an animation for a tick, and tells whether it moved on to a frame. */
  public boolean tick(Pose pose, int volume) {
    if (!pose.animating) {
      return false;
    }
    if (pose.wait > 0) {
      pose.wait--;
      return false;
    }
    pose.animating = pose.backwards ? stepBack(pose) : stepOn(pose);
    if (pose.animating) {
      pose.wait = pose.delay + delay(pose);
      playSound(pose, volume);
    }
    return pose.animating;
  }

  private boolean stepOn(Pose pose) {
    if (pose.frame + 1 < frameCount(pose.view, pose.loop)) {
      pose.frame++;
      return true;
    }
    if (continues(pose.view, pose.loop)) {
      pose.loop++;
    } else if (!pose.repeats) {
      return false;
    } else if (world.variables.noMultiLoopRepeat == 0) {
      while (continues(pose.view, pose.loop - 1)) {
        pose.loop--;
      }
    }
    pose.frame = 0;
    return true;
  }

  private static boolean stepBack(Pose pose) {
    if (pose.frame > 0) {
      pose.frame--;
      return true;
    }
    if (continues(pose.view, pose.loop - 1)) {
      pose.loop--;
    } else if (!pose.repeats) {
      return false;
    } else {
      while (continues(pose.view, pose.loop)) {
        pose.loop++;
      }
    }
    pose.frame = frameCount(pose.view, pose.loop) - 1;
    return true;
  }

  private static boolean continues(@Nullable View view, int loop) {
    return view != null
        && frameCount(view, loop) > 0
        && frameCount(view, loop + 1) > 0
        && view.getLoops().get(loop).isRunNext();
  }
}
