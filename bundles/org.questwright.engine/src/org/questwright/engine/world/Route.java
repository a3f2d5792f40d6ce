package org.questwright.engine.world;

import java.util.Arrays;
import org.questwright.engine.path.Line;
import org.questwright.engine.path.Point;

/** A walk in progress: straight legs between points, and how far along them the walker is. */
public final class Route {
  /** The next step is spent on setting off, and covers no ground. */
  public boolean settingOff;

  private double speedX;
  private double speedY;

  /** Pairs of x and y, starting with where the walk began. */
  private int[] points;

  private int leg;

  /** Steps of {@link Line} that have been covered on the current leg. */
  private double progress;

  /** Makes a route that is covered at a number of units per step, across and up or down. */
  public Route(int[] points, double speedX, double speedY) {
    this.points = points.clone();
    this.speedX = speedX;
    this.speedY = speedY;
  }

  public void append(int x, int y) {
    int end = points.length;
    if (points[end - 2] != x || points[end - 1] != y) {
      points = Arrays.copyOf(points, end + 2);
      points[end] = x;
      points[end + 1] = y;
    }
  }

  /** Moves on by some steps, and tells whether that began another leg. */
  public boolean advance(double steps) {
    int before = leg;
    double left = steps;
    while (!isDone() && left >= 0) {
      left = advanceOnLeg(left);
    }
    return leg != before && !isDone();
  }

  /** Moves on to the end of the leg at most. Returns the steps left there, or else -1. */
  public double advanceOnLeg(double steps) {
    double left = steps;
    int across = Math.abs(legX());
    int down = Math.abs(legY());
    int length = Line.steps(across, down);
    if (length > 0) {
      double speed = speedY + (speedX - speedY) * across / ((double) across + down);
      double rate = speed * length / Math.sqrt((double) across * across + (double) down * down);
      if (progress + left * rate < length) {
        progress += left * rate;
        return -1;
      }
      left = Math.max(0, left - (length - progress) / rate);
    }
    leg++;
    progress = 0;
    return left;
  }

  public void setSpeed(double across, double down) {
    speedX = across;
    speedY = down;
  }

  public Point end() {
    return new Point(points[points.length - 2], points[points.length - 1]);
  }

  public boolean isDone() {
    return 2 * leg + 2 >= points.length;
  }

  public int x() {
    return points[2 * leg] + (isDone() ? 0 : offset(legX()));
  }

  public int y() {
    return points[2 * leg + 1] + (isDone() ? 0 : offset(legY()));
  }

  /** Returns how far to the right the current leg leads. */
  public int legX() {
    return points[2 * leg + 2] - points[2 * leg];
  }

  public int legY() {
    return points[2 * leg + 3] - points[2 * leg + 1];
  }

  public int[] points() {
    return points.clone();
  }

  private int offset(int distance) {
    return Line.offset(distance, (int) progress, Line.steps(legX(), legY()));
  }
}
