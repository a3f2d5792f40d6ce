package org.questwright.engine.path;

import java.util.Arrays;

/** Cells in order of priority, as a binary heap without boxing. */
final class CellQueue {
  private long[] heap = new long[256];
  private int size;

  void clear() {
    size = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(int priority, int cell) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    long entry = (long) priority << 32 | cell;
    int at = size++;
    while (at > 0 && heap[(at - 1) / 2] > entry) {
      heap[at] = heap[(at - 1) / 2];
      at = (at - 1) / 2;
    }
    heap[at] = entry;
  }

  /** Takes out the cell with the lowest priority. */
  int remove() {
    int cell = (int) heap[0];
    long entry = heap[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      int lower = child + 1 < size && heap[child + 1] < heap[child] ? child + 1 : child;
      if (heap[lower] >= entry) {
        break;
      }
      heap[at] = heap[lower];
      at = lower;
    }
    heap[at] = entry;
    return cell;
  }
}
