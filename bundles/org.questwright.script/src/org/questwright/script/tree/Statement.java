package org.questwright.script.tree;

import java.util.List;
import java.util.Optional;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.Symbol;

/** A statement of a checked script. */
public sealed interface Statement {
  Span span();

  /** A sequence of statements. */
  record Block(List<Statement> statements, Span span) implements Statement {}

  /** Gives a variable its first value, which is zero or empty unless one is stated. */
  record Declare(Symbol.Variable variable, Optional<Expression> value, Span span)
      implements Statement {}

  /** An assignment. The value is evaluated first, and then the target's place. */
  record Assign(Expression target, Expression value, Span span) implements Statement {}

  /**
   * A compound assignment, {@code ++} or {@code --}. The operand is worked out first.
   *
   * @param step whether it is {@code ++} or {@code --}, which find a variable's place once. AGS
   *     finds it twice for the others, to read and to write
   */
  record Update(Expression target, Operator operator, Expression operand, boolean step, Span span)
      implements Statement {}

  /**
   * An expression statement: a call, or a formula that begins with one, whose result is dropped.
   */
  record Perform(Expression call, Span span) implements Statement {}

  /** Runs the first branch whose condition holds, or else the last part. */
  record If(List<Branch> branches, Optional<Statement> otherwise, Span span) implements Statement {}

  /** One branch of an if statement: a condition and its body. */
  record Branch(Expression condition, Statement body) {}

  /**
   * A while, for or do loop.
   *
   * @param testsFirst false for a do loop
   * @param step what a for loop does after each turn
   */
  record Loop(
      boolean testsFirst, Expression condition, Optional<Statement> step, Statement body, Span span)
      implements Statement {}

  /**
   * Runs the cases from the first that matches, or from the default, until a break.
   *
   * @param selection declares the unnamed variable that the cases' tests read
   */
  record Switch(Declare selection, List<Case> cases, Span span) implements Statement {}

  /**
   * A part of a switch.
   *
   * @param test compares the selection with the label; the default has none
   */
  record Case(Optional<Expression> test, Statement body) {}

  /** Leaves the innermost loop or switch. */
  record Break(Span span) implements Statement {}

  /** Goes on with the next iteration of the innermost loop. */
  record Continue(Span span) implements Statement {}

  /** Leaves the function, with zero as the result if none is stated. */
  record Return(Optional<Expression> value, Span span) implements Statement {}
}
