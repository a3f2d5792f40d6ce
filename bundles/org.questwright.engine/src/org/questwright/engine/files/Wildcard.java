package org.questwright.engine.files;

import java.util.BitSet;

/** A pattern for file names, in any letter case: ? is one character, and * is any number. */
record Wildcard(String pattern) {
  boolean matches(String name) {
    // As on Windows, *.* also takes names without a dot.
    String wanted = pattern.equals("*.*") ? "*" : pattern;
    BitSet reached = new BitSet();
    reached.set(0);
    for (int at = 0; at < wanted.length() && !reached.isEmpty(); at++) {
      BitSet next = new BitSet();
      if (wanted.charAt(at) == '*') {
        next.set(reached.nextSetBit(0), name.length() + 1);
      } else {
        for (int end = 0; end < name.length(); end++) {
          next.set(
              end + 1,
              reached.get(end)
                  && (wanted.charAt(at) == '?' || name.regionMatches(true, end, wanted, at, 1)));
        }
      }
      reached = next;
    }
    return reached.get(name.length());
  }
}
