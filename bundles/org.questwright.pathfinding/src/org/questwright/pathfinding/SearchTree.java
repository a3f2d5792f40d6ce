package org.questwright.pathfinding;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The cheapest ways that a {@link JumpSearch} has found, and the order in which it goes on from
 * them. Costs and priorities are reckoned as in AGS, since they decide between ways.
 */
final class SearchTree {
  /**
   * AGS queues a node again each time that an equally good diagonal reaches it, which multiplies
   * the work among many obstacles. Past this many nodes, one that is waiting is not queued again.
   */
  private static final int LARGE = 4096;

  private static final int NOT_WAITING = -1;

  /** A cell at which a way may turn. */
  static final class Node {
    final int x;
    final int y;
    @Nullable Node before;
    private final int number;
    private float cost = Float.POSITIVE_INFINITY;
    private float priority = NOT_WAITING;

    private Node(int x, int y, int number) {
      this.x = x;
      this.y = y;
      this.number = number;
    }
  }

  private final Point goal;
  private final float costWeight;
  private final List<Node> nodes = new ArrayList<>();
  private final Heap waiting = new Heap();

  /** An open hash table of the nodes by their cells, which spares a key for each. */
  private @Nullable Node[] table = new @Nullable Node[256];

  /** Takes how much the cost so far weighs against the distance that is left. */
  SearchTree(Point start, Point goal, float costWeight) {
    this.costWeight = costWeight;
    this.goal = goal;
    at(start.x(), start.y()).cost = 0;
    waiting.add(0, 0);
  }

  /** Takes the node to go on from, if any is left. */
  @Nullable
  Node next() {
    if (waiting.isEmpty()) {
      return null;
    }
    Node node = nodes.get(waiting.remove());
    node.priority = NOT_WAITING;
    return node;
  }

  /** Keeps the straight way from a node to a cell, if it is the cheapest yet. */
  void offer(Node from, int x, int y) {
    Node node = at(x, y);
    float cost = from.cost + length(x - from.x, y - from.y);
    if (cost < node.cost) {
      // Costs are kept to the nearest half.
      node.cost = (int) (2 * cost + 0.5f) / 2f;
      node.before = from;
      float priority = costWeight * cost + distanceToGoal(x, y);
      if (priority != node.priority || nodes.size() < LARGE) {
        node.priority = priority;
        waiting.add(priority, node.number);
      }
    }
  }

  float distanceToGoal(int x, int y) {
    return length(x - goal.x(), y - goal.y());
  }

  /** Returns the node of a cell, which is made if there is none. */
  Node at(int x, int y) {
    int slot = slotOf(x, y);
    Node node = table[slot];
    if (node == null) {
      node = new Node(x, y, nodes.size());
      nodes.add(node);
      table[slot] = node;
      if (2 * nodes.size() > table.length) {
        table = new @Nullable Node[4 * table.length];
        nodes.forEach(each -> table[slotOf(each.x, each.y)] = each);
      }
    }
    return node;
  }

  private int slotOf(int x, int y) {
    int slot =
        (y << Short.SIZE | x) * 0x9E3779B1 >>> Integer.numberOfLeadingZeros(table.length - 1);
    for (Node node = table[slot];
        node != null && (node.x != x || node.y != y);
        node = table[slot]) {
      slot = slot + 1 & table.length - 1;
    }
    return slot;
  }

  private static float length(float dx, float dy) {
    return (float) Math.sqrt(dx * dx + dy * dy);
  }
}
