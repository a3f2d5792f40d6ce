package org.questwright.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds where two lists of lines or words differ. It is a patience diff: items that each list has
 * only once are matched first, so that a brace is not taken for another function's.
 */
final class Diff {
  /** A run of the old list, from its start up to its end, and what the new list has instead. */
  record Hunk(int start, int end, List<String> replacement) {}

  /** The places of one item in both lists, and the match before it in the longest chain. */
  private record Match(int inOld, int inNew, int previous) {}

  private final List<String> old;
  private final List<String> fresh;
  private final List<Hunk> hunks = new ArrayList<>();

  private Diff(List<String> old, List<String> fresh) {
    this.old = old;
    this.fresh = fresh;
  }

  /** Returns the hunks in order. At least one equal item lies between any two. */
  static List<Hunk> between(List<String> old, List<String> fresh) {
    Diff diff = new Diff(old, fresh);
    diff.compare(0, old.size(), 0, fresh.size());
    return diff.hunks;
  }

  private void compare(int oldStart, int oldEnd, int newStart, int newEnd) {
    int shortest = Math.min(oldEnd - oldStart, newEnd - newStart);
    int head = 0;
    while (head < shortest && old.get(oldStart + head).equals(fresh.get(newStart + head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shortest
        && old.get(oldEnd - 1 - tail).equals(fresh.get(newEnd - 1 - tail))) {
      tail++;
    }
    split(oldStart + head, oldEnd - tail, newStart + head, newEnd - tail);
  }

  private void split(int oldStart, int oldEnd, int newStart, int newEnd) {
    List<Match> anchors = anchors(oldStart, oldEnd, newStart, newEnd);
    int oldNext = oldStart;
    int newNext = newStart;
    for (Match anchor : anchors) {
      compare(oldNext, anchor.inOld(), newNext, anchor.inNew());
      oldNext = anchor.inOld() + 1;
      newNext = anchor.inNew() + 1;
    }
    if (!anchors.isEmpty()) {
      compare(oldNext, oldEnd, newNext, newEnd);
    } else if (oldStart < oldEnd || newStart < newEnd) {
      hunks.add(new Hunk(oldStart, oldEnd, fresh.subList(newStart, newEnd)));
    }
  }

  /** Returns the most items that both ranges have once each, and in the same order. */
  private List<Match> anchors(int oldStart, int oldEnd, int newStart, int newEnd) {
    Map<String, Integer> inOld = unique(old, oldStart, oldEnd);
    Map<String, Integer> inNew = unique(fresh, newStart, newEnd);
    List<Match> matches = new ArrayList<>();
    // For each length, the match that ends the chain of that length which ends earliest.
    List<Integer> ends = new ArrayList<>();
    for (int index = oldStart; index < oldEnd; index++) {
      int other = inNew.getOrDefault(old.get(index), -1);
      if (other >= 0 && inOld.getOrDefault(old.get(index), -1) >= 0) {
        int length = ends.size();
        while (length > 0 && matches.get(ends.get(length - 1)).inNew() > other) {
          length--;
        }
        matches.add(new Match(index, other, length == 0 ? -1 : ends.get(length - 1)));
        if (length == ends.size()) {
          ends.add(matches.size() - 1);
        } else {
          ends.set(length, matches.size() - 1);
        }
      }
    }
    List<Match> chain = new ArrayList<>();
    for (int at = ends.isEmpty() ? -1 : ends.get(ends.size() - 1);
        at >= 0;
        at = matches.get(at).previous()) {
      chain.add(0, matches.get(at));
    }
    return chain;
  }

  /** Returns the index of each item in a range, or -1 for one that it has more than once. */
  private static Map<String, Integer> unique(List<String> items, int start, int end) {
    Map<String, Integer> places = new HashMap<>();
    for (int index = start; index < end; index++) {
      places.merge(items.get(index), index, (first, second) -> -1);
    }
    return places;
  }
}
