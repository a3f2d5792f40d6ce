package org.questwright.cli;

/** The benchmark scripts fib, sieve, strings and bfs, as a Java programmer would write them. */
final class JavaEquivalents {
  private static final int[] COMPOSITE = new int[100_000];
  private static final int WIDTH = 200;
  private static final int HEIGHT = 150;
  private static int seed;

  private JavaEquivalents() {}

  static int mixed(int sum, int value) {
    return (sum * 31 + value) % 1_000_003;
  }

  static int fib(int n) {
    return n < 2 ? n : fib(n - 1) + fib(n - 2);
  }

  static int sieve() {
    int sum = 0;
    for (int pass = 0; pass < 22; pass++) {
      int limit = 100_000 - pass * 100;
      for (int i = 0; i < limit; i++) {
        COMPOSITE[i] = 0;
      }
      for (int i = 2; i < limit; i++) {
        if (COMPOSITE[i] == 0) {
          sum = mixed(sum, i);
          for (int j = i + i; j < limit; j += i) {
            COMPOSITE[j] = 1;
          }
        }
      }
    }
    return sum;
  }

  /** Uses immutable strings, as the script must. */
  static int strings() {
    int sum = 0;
    for (int n = 0; n < 80_000; n++) {
      String s = String.format("item %d:%05d", n, n * 7 % 10_000);
      for (int k = 0; k < 16; k++) {
        s = s + (char) ('a' + (n + k) % 26);
      }
      for (int k = 0; k < 4; k++) {
        int from = (n + k) % 10;
        s = s + s.substring(from, from + 8 + k);
      }
      s = String.format("<%s|%s>", s.substring(s.length() - 12), s);
      sum = mixed(sum, s.length());
      for (int k = n % 7; k < s.length(); k += 7) {
        sum = mixed(sum, s.charAt(k));
      }
    }
    return sum;
  }

  static int floods() {
    seed = 1;
    int start = HEIGHT / 2 * WIDTH + WIDTH / 2;
    int sum = 0;
    for (int pass = 0; pass < 22; pass++) {
      int[] walls = new int[WIDTH * HEIGHT];
      for (int i = 0; i < walls.length; i++) {
        seed = (seed * 75 + 74) % 65_537;
        if (seed % 100 < 25) {
          walls[i] = 1;
        }
      }
      walls[start] = 0;
      sum = mixed(sum, flood(walls, start));
    }
    return sum;
  }

  private static int flood(int[] walls, int start) {
    int[] distance = new int[WIDTH * HEIGHT];
    int[] queue = new int[WIDTH * HEIGHT];
    int head = 0;
    int tail = 1;
    int total = 0;
    queue[0] = start;
    distance[start] = 1;
    while (head < tail) {
      int at = queue[head++];
      int x = at % WIDTH;
      int y = at / WIDTH;
      int here = distance[at];
      total += here;
      for (int side = 0; side < 4; side++) {
        int next = -1;
        if (side == 0) {
          next = x > 0 ? at - 1 : next;
        } else if (side == 1) {
          next = x < WIDTH - 1 ? at + 1 : next;
        } else if (side == 2) {
          next = y > 0 ? at - WIDTH : next;
        } else if (y < HEIGHT - 1) {
          next = at + WIDTH;
        }
        if (next >= 0 && walls[next] == 0 && distance[next] == 0) {
          distance[next] = here + 1;
          queue[tail++] = next;
        }
      }
    }
    return total + tail;
  }
}
