package org.questwright.engine.asset;

import org.questwright.engine.world.Pose;

/**
 * The parameters with which a view's loop is to be played.
 *
 * @param delay ticks that are added to each frame's own
 * @param frame where it starts; backwards it starts at the frame before
 * @param volume of its frames' sounds, in percent
 */
public record Animation(
    int loop, int delay, boolean repeats, boolean backwards, int frame, int volume) {
  /** Starts it on a pose. A frame or volume that is out of range becomes the nearest. */
  public void start(Pose pose) {
    Views.start(pose, loop, delay, repeats, backwards);
    int frames = Math.max(1, Views.frameCount(pose.view, loop));
    int first = Math.max(0, Math.min(frames - 1, frame));
    pose.frame = backwards ? Math.floorMod(first - 1, frames) : first;
    pose.wait = delay + Views.delay(pose);
    pose.volume = Math.max(0, Math.min(100, volume));
  }
}
