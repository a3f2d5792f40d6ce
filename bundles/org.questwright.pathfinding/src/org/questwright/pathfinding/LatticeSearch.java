package org.questwright.pathfinding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Spreads over a {@link Lattice} in waves, from a start until it is next to a goal. Each wave takes
 * the cheapest steps that lead from the frontier to new cells. Its limits are those of AGS, since
 * they shape the way.
 */
final class LatticeSearch {
  private static final int WAVE_SIZE = 40;
  private static final int LONGEST_FRONTIER = 5000;
  private static final int LONGEST_TRAIL = 1000;

  /**
   * After so many steps the search looks for the goal, and hurries towards it if it is in sight.
   */
  private static final int STEPS_PER_LOOK = 1000;

  private static final int HURRY = 50;
  private static final Point[] DIRECTIONS = {
    new Point(-1, 0), new Point(0, -1), new Point(1, 0), new Point(0, 1)
  };

  /** A cell that was reached, and from where. */
  private static final class Node {
    private final Point cell;
    private int distance;
    private @Nullable Node before;

    private final int spacing;

    /** A bit for each direction whose neighbour is open, and for each that is not reached yet. */
    private int open;

    private int fresh;

    Node(Point cell, int spacing) {
      this.spacing = spacing;
      this.cell = cell;
    }
  }

  private record Step(Node from, Point to) {}

  private final WalkableGrid walkableGrid;
  private final Lattice lattice;
  private final Point goal;
  private final @Nullable Node[] reached;
  private final List<Node> frontier = new ArrayList<>();

  /** The places in the frontier whose nodes are neither dropped nor walled in. */
  private final BitSet active = new BitSet();

  /** The places in the frontier of nodes that have no new neighbours. */
  private final int[] spent = new int[WAVE_SIZE];

  private int spentCount;

  private final List<Step> wave = new ArrayList<>();
  private int waveCost;

  /** What a step towards the goal costs less than others. */
  private int discount;

  private int steps;

  private LatticeSearch(WalkableGrid walkableGrid, Point goal) {
    this.walkableGrid = walkableGrid;
    this.goal = goal;
    lattice = walkableGrid.lattice();
    reached = new @Nullable Node[walkableGrid.width * walkableGrid.height + Lattice.WIDE];
  }

  /** Returns cells from near the start to the goal, unless the search gives up. */
  static Optional<List<Point>> trail(WalkableGrid walkableGrid, Point start, Point goal) {
    return new LatticeSearch(walkableGrid, goal).from(start);
  }

  private Optional<List<Point>> from(Point start) {
    Point first = lattice.cornerNear(start);
    if (first.equals(lattice.cornerNear(goal))) {
      return Optional.of(List.of());
    }
    // A start beyond the right side runs over into the next row.
    int index = indexOf(first);
    frontier.add(reach(new Point(index % walkableGrid.width, index / walkableGrid.width)));
    active.set(0);
    for (gatherWave(); !wave.isEmpty(); gatherWave()) {
      for (Step step : wave) {
        Node node = reach(step.to());
        node.distance = step.from().distance + 1;
        node.before = step.from();
        Point cell = drawnToGoal(step.to());
        if (isNearGoal(cell)) {
          return trailFrom(step.from());
        }
        if (steps >= STEPS_PER_LOOK && new BresenhamLine(cell, goal).isClear(walkableGrid)) {
          discount += HURRY;
          steps = 0;
        }
        if (spentCount > 0) {
          int place = spent[--spentCount];
          active.set(place);
          frontier.set(place, node);
        } else if (frontier.size() + 1 < LONGEST_FRONTIER) {
          active.set(frontier.size());
          frontier.add(node);
        } else {
          return Optional.empty();
        }
      }
      steps = steps < STEPS_PER_LOOK ? steps : 0;
    }
    return Optional.empty();
  }

  private void gatherWave() {
    wave.clear();
    spentCount = 0;
    waveCost = Integer.MAX_VALUE;
    for (int place = active.nextSetBit(0); place >= 0; place = active.nextSetBit(place + 1)) {
      Node node = frontier.get(place);
      if ((node.fresh & node.open) != 0) {
        if (node.distance - discount <= waveCost) {
          offerSteps(node);
        }
      } else if (node.fresh != 0) {
        // It is walled in. A closed neighbour always counts as new, so it keeps its place.
        active.clear(place);
      } else if (spentCount < WAVE_SIZE) {
        // AGS drops the frontier's first nodes here, and not the spent ones. That bends its ways.
        active.clear(spentCount);
        spent[spentCount++] = place;
      }
    }
    steps += wave.size();
  }

  private void offerSteps(Node node) {
    Point cell = node.cell;
    for (int left = node.fresh & node.open; left != 0; left &= left - 1) {
      Point direction = DIRECTIONS[Integer.numberOfTrailingZeros(left)];
      int gain = direction.x() * (goal.x() - cell.x()) + direction.y() * (goal.y() - cell.y());
      int cost = node.distance - (gain > 0 ? discount : 0);
      if (cost < waveCost || cost == waveCost && wave.size() < WAVE_SIZE) {
        int x = cell.x() + node.spacing * direction.x();
        int y = cell.y() + node.spacing * direction.y();
        offer(new Step(node, new Point(x, y)), cost);
      }
    }
  }

  private void offer(Step step, int cost) {
    if (cost < waveCost) {
      waveCost = cost;
      wave.clear();
    }
    wave.add(step);
  }

  private Node reach(Point cell) {
    Node node = reached[indexOf(cell)];
    if (node == null) {
      node = new Node(cell, lattice.spacingAt(cell));
      for (int turn = 0; turn < DIRECTIONS.length; turn++) {
        int x = cell.x() + node.spacing * DIRECTIONS[turn].x();
        int y = cell.y() + node.spacing * DIRECTIONS[turn].y();
        boolean fresh =
            walkableGrid.bounds().contains(x, y) && reached[y * walkableGrid.width + x] == null;
        node.fresh |= fresh ? 1 << turn : 0;
        for (int spacing = Lattice.NARROW; spacing <= Lattice.WIDE; spacing++) {
          tellReached(cell, turn, spacing);
        }
        node.open |= walkableGrid.isOpen(x, y) ? 1 << turn : 0;
      }
      reached[indexOf(cell)] = node;
    }
    return node;
  }

  /** A cell is no longer new to the node, if there is one, that has it a step away. */
  private void tellReached(Point cell, int turn, int spacing) {
    int x = cell.x() - spacing * DIRECTIONS[turn].x();
    int index = (cell.y() - spacing * DIRECTIONS[turn].y()) * walkableGrid.width + x;
    Node neighbour = index >= 0 && index < reached.length ? reached[index] : null;
    if (neighbour != null && neighbour.spacing == spacing && neighbour.cell.x() == x) {
      neighbour.fresh &= ~(1 << turn);
    }
  }

  private int indexOf(Point cell) {
    return cell.y() * walkableGrid.width + cell.x();
  }

  /**
   * The lattice may end short of the right side and the bottom, so all cells there count as one.
   */
  private Point drawnToGoal(Point cell) {
    return new Point(
        Math.min(cell.x(), goal.x()) >= walkableGrid.width - Lattice.WIDE ? goal.x() : cell.x(),
        Math.min(cell.y(), goal.y()) >= walkableGrid.height - Lattice.WIDE ? goal.y() : cell.y());
  }

  private boolean isNearGoal(Point cell) {
    return new BresenhamLine(cell, goal).steps() <= Lattice.WIDE;
  }

  private Optional<List<Point>> trailFrom(Node last) {
    List<Point> trail = new ArrayList<>(List.of(goal));
    for (Node node = last; node != null && !isNearGoal(node.cell); node = node.before) {
      trail.add(node.cell);
    }
    Collections.reverse(trail);
    return trail.size() < LONGEST_TRAIL ? Optional.of(trail) : Optional.empty();
  }
}
