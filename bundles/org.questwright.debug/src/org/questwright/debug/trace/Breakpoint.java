package org.questwright.debug.trace;

import java.util.Comparator;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.compiler.CheckedGame;
import org.questwright.compiler.bytecode.Probes;

/** A line at which the game is to stop, perhaps only under a condition or at some of its hits. */
public final class Breakpoint {
  /**
   * What the author has asked for.
   *
   * @param condition an expression, or empty
   * @param hits "5" for the fifth hit only, ">= 5" from it on, "% 5" for every fifth, or empty
   */
  public record Request(int line, String condition, String hits) {}

  private static final Pattern HITS = Pattern.compile("\\s*(>=|>|%|==?|)\\s*([1-9]\\d{0,8})\\s*");

  private final int id;
  private final Request request;
  private final IntPredicate stopsAt;
  private final boolean sound;
  private volatile int line;
  private int hits;

  Breakpoint(int id, Request request) {
    this.id = id;
    this.request = request;
    Matcher rule = HITS.matcher(request.hits());
    boolean counts = rule.matches();
    sound = isHitCount(request.hits());
    int number = counts ? Integer.parseInt(rule.group(2)) : 0;
    stopsAt =
        switch (counts ? rule.group(1) : ">") {
          case ">" -> hit -> hit > number;
          case ">=" -> hit -> hit >= number;
          case "%" -> hit -> hit % number == 0;
          default -> hit -> hit == number;
        };
  }

  /** Tells whether a text is fit for a request's hits. */
  public static boolean isHitCount(String text) {
    return text.isBlank() || HITS.matcher(text).matches();
  }

  public int id() {
    return id;
  }

  public Request request() {
    return request;
  }

  /** Returns the line at which it stops: the one asked for, or the next with code. */
  public OptionalInt line() {
    return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
  }

  /** Says why it has no line. */
  public String fault() {
    return sound
        ? "No code of the running game is at this line."
        : "A hit count is written 5, >= 5 or % 5.";
  }

  /** Moves it to where a file's code is, and tells whether that is a change. */
  boolean placeIn(CheckedGame game, String file) {
    int before = line;
    line =
        !sound
            ? 0
            : game.script(file).stream()
                .flatMap(
                    script ->
                        script.definitions().functions().values().stream()
                            .filter(it -> it.body().span().source() == script.source()))
                .filter(
                    function ->
                        function.function().site().declaration().orElseThrow().line()
                            <= request.line())
                .flatMap(function -> new Probes(function).lines().tailSet(request.line()).stream())
                .min(Comparator.naturalOrder())
                .orElse(0);
    return line != before;
  }

  /** Counts a hit, and tells whether it is one to stop at. */
  boolean hit() {
    return stopsAt.test(++hits);
  }
}
