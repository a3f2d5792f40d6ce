package org.questwright.engine.path;

import java.util.ArrayList;
import java.util.List;

/** Turns a chain of neighbouring cells into a few straight legs. */
final class Shortcuts {
  private static final int PASSES = 3;

  /** How many places of a stretch are tried, before the best one's surroundings are. */
  private static final int SAMPLES = 16;

  private final Ground ground;
  private final List<Point> points;

  private Shortcuts(Ground ground, List<Point> points) {
    this.ground = ground;
    this.points = points;
  }

  /** Returns the points at which the way starts, turns and ends. */
  static List<Point> corners(Ground ground, List<Point> points) {
    return new Shortcuts(ground, points).corners();
  }

  private List<Point> corners() {
    List<Integer> turns = new ArrayList<>(List.of(0));
    for (int at = 0; at < points.size() - 1; ) {
      int next = points.size() - 1;
      while (!sees(at, next)) {
        next -= Math.max(1, (next - at) / 32);
      }
      turns.add(next);
      at = next;
    }
    for (int pass = 0; pass < PASSES; pass++) {
      for (int i = turns.size() - 2; i > 0; i--) {
        if (sees(turns.get(i - 1), turns.get(i + 1))) {
          turns.remove(i);
        } else {
          turns.set(i, bestTurn(turns.get(i - 1), turns.get(i), turns.get(i + 1)));
        }
      }
    }
    return turns.stream().map(points::get).toList();
  }

  /** Going as far as can be seen overshoots a corner, so slide the turn to where it is shortest. */
  private int bestTurn(int from, int turn, int to) {
    int best = turn;
    double shortest = distance(from, turn) + distance(turn, to);
    for (int reach = to - from; reach > 0; reach /= SAMPLES) {
      int stride = Math.max(1, reach / SAMPLES);
      int end = Math.min(to, best + reach);
      for (int at = Math.max(from + 1, best - reach); at < end; at += stride) {
        double length = distance(from, at) + distance(at, to);
        if (length < shortest && sees(at, to) && sees(from, at)) {
          shortest = length;
          best = at;
        }
      }
    }
    return best;
  }

  private boolean sees(int from, int to) {
    return ground.isClear(points.get(from), points.get(to));
  }

  private double distance(int from, int to) {
    return Math.sqrt(points.get(from).squaredDistance(points.get(to).x(), points.get(to).y()));
  }
}
