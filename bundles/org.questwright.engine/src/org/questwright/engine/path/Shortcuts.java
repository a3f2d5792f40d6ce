package org.questwright.engine.path;

import java.util.ArrayList;
import java.util.List;

/** Turns a chain of neighbouring cells into a few straight legs. */
final class Shortcuts {
  private static final int PASSES = 3;

  private final Ground ground;
  private final int[] cells;

  private Shortcuts(Ground ground, int[] cells) {
    this.ground = ground;
    this.cells = cells;
  }

  /** Returns the cells at which the way starts, turns and ends. */
  static int[] corners(Ground ground, int[] cells) {
    return new Shortcuts(ground, cells).corners();
  }

  private int[] corners() {
    List<Integer> turns = new ArrayList<>(List.of(0));
    for (int at = 0; at < cells.length - 1; ) {
      int next = cells.length - 1;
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
    return turns.stream().mapToInt(turn -> cells[turn]).toArray();
  }

  /** Going as far as can be seen overshoots a corner, so slide the turn to where it is shortest. */
  private int bestTurn(int from, int turn, int to) {
    int best = turn;
    double shortest = distance(from, turn) + distance(turn, to);
    for (int at = from + 1; at < to; at++) {
      double length = distance(from, at) + distance(at, to);
      if (length < shortest && sees(at, to) && sees(from, at)) {
        shortest = length;
        best = at;
      }
    }
    return best;
  }

  private boolean sees(int from, int to) {
    return ground.isClear(x(from), y(from), x(to), y(to));
  }

  private double distance(int from, int to) {
    double across = x(to) - x(from);
    double down = y(to) - y(from);
    return Math.sqrt(across * across + down * down);
  }

  private int x(int index) {
    return cells[index] % ground.width;
  }

  private int y(int index) {
    return cells[index] / ground.width;
  }
}
