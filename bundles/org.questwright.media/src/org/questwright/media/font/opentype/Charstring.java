package org.questwright.media.font.opentype;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.MediaException;
import org.questwright.media.font.outline.OutlinePoint;

/**
 * Runs the Type 2 program that draws a {@code CFF} glyph. Its hints are skipped, and so is its
 * width, which may come before the operands of the first operator.
 */
final class Charstring {
  /** A glyph that is two others, named by their codes in Adobe's standard encoding. */
  record Accented(int dx, int dy, int letter, int accent) {}

  private static final int HSTEM = 1;
  private static final int VSTEM = 3;
  private static final int VMOVETO = 4;
  private static final int RLINETO = 5;
  private static final int HLINETO = 6;
  private static final int VLINETO = 7;
  private static final int RRCURVETO = 8;
  private static final int CALLSUBR = 10;
  private static final int RETURN = 11;
  private static final int ENDCHAR = 14;
  private static final int HSTEMHM = 18;
  private static final int HINTMASK = 19;
  private static final int CNTRMASK = 20;
  private static final int RMOVETO = 21;
  private static final int HMOVETO = 22;
  private static final int VSTEMHM = 23;
  private static final int RCURVELINE = 24;
  private static final int RLINECURVE = 25;
  private static final int VVCURVETO = 26;
  private static final int HHCURVETO = 27;
  private static final int SHORT = 28;
  private static final int CALLGSUBR = 29;
  private static final int VHCURVETO = 30;
  private static final int HVCURVETO = 31;
  private static final int FIXED = 255;
  private static final int DOTSECTION = CffDictionary.ESCAPE << 8;
  private static final int DIV = DOTSECTION + 12;
  private static final int HFLEX = DOTSECTION + 34;
  private static final int FLEX = DOTSECTION + 35;
  private static final int HFLEX1 = DOTSECTION + 36;
  private static final int FLEX1 = DOTSECTION + 37;

  private static final int MAX_OPERANDS = 513;
  private static final int MAX_DEPTH = 16;

  /** Subroutines that call each other many times could otherwise run for years. */
  private static final int MAX_STEPS = 200_000;

  private final FontTable program;
  private final CffIndex global;
  private final CffIndex local;
  private final OutlineBuilder pen = new OutlineBuilder();
  private final double[] stack = new double[MAX_OPERANDS];
  private int size;

  /** How many operands at the bottom of the stack the current operator has used. */
  private int used;

  private int stems;
  private int steps;
  private boolean ended;
  private @Nullable Accented accented;

  Charstring(FontTable program, CffIndex global, CffIndex local) throws MediaException {
    this.program = program;
    this.global = global;
    this.local = local;
    run(program, 0);
  }

  List<List<OutlinePoint>> contours() {
    return pen.contours();
  }

  @Nullable
  Accented accented() {
    return accented;
  }

  private void run(FontTable code, int depth) throws MediaException {
    while (!ended && code.hasNext()) {
      if (++steps > MAX_STEPS || depth > MAX_DEPTH || pen.points() > OutlineSource.MAX_POINTS) {
        throw program.damaged("a glyph's program calls itself, or is too long");
      }
      int first = code.next(1);
      int operator = first == CffDictionary.ESCAPE ? first << 8 | code.next(1) : first;
      if (first == FIXED) {
        push(code.next(4) / 65536.0);
      } else if (first == SHORT || first > HVCURVETO) {
        push(CffDictionary.integer(first, code));
      } else if (operator == RETURN) {
        return;
      } else if (operator == CALLSUBR || operator == CALLGSUBR) {
        run(subroutine(operator == CALLSUBR ? local : global), depth + 1);
      } else if (operator == DIV) {
        double divisor = pop();
        push(pop() / divisor);
      } else {
        execute(operator, code);
        size = 0;
        used = 0;
      }
    }
  }

  private FontTable subroutine(CffIndex list) throws MediaException {
    int bias = list.count() < 1240 ? 107 : list.count() < 33_900 ? 1131 : 32_768;
    return list.get((int) pop() + bias);
  }

  private void execute(int operator, FontTable code) throws MediaException {
    switch (operator) {
      case HSTEM, VSTEM, HSTEMHM, VSTEMHM, DOTSECTION -> stems += size / 2;
      case HINTMASK, CNTRMASK -> {
        stems += size / 2;
        code.skip((stems + 7) / 8);
      }
      case HMOVETO -> pen.move(pop(), 0);
      case VMOVETO -> pen.move(0, pop());
      case RMOVETO -> {
        double dy = pop();
        pen.move(pop(), dy);
      }
      case RLINETO -> lines(0);
      case RRCURVETO, FLEX -> curves(0);
      case RCURVELINE -> {
        curves(2);
        lines(0);
      }
      case RLINECURVE -> {
        lines(6);
        curves(0);
      }
      case HLINETO, VLINETO -> alternatingLines(operator == HLINETO);
      case HVCURVETO, VHCURVETO -> alternatingCurves(operator == HVCURVETO);
      case HHCURVETO, VVCURVETO -> parallelCurves(operator == HHCURVETO);
      case HFLEX, HFLEX1 -> levelFlex(operator == HFLEX1);
      case FLEX1 -> flex();
      case ENDCHAR -> {
        ended = true;
        if (size >= 4) {
          used = size - 4;
          accented = new Accented((int) take(), (int) take(), (int) take(), (int) take());
        }
      }
      default -> throw program.damaged("a glyph's program has an unknown operator");
    }
  }

  /** Draws lines until only so many operands are left. */
  private void lines(int spare) throws MediaException {
    while (remaining() >= spare + 2) {
      pen.line(take(), take());
    }
  }

  private void curves(int spare) throws MediaException {
    while (remaining() >= spare + 6) {
      pen.curve(take(), take(), take(), take(), take(), take());
    }
  }

  private void alternatingLines(boolean startsHorizontal) throws MediaException {
    for (boolean horizontal = startsHorizontal; remaining() > 0; horizontal = !horizontal) {
      pen.line(horizontal ? take() : 0, horizontal ? 0 : take());
    }
  }

  /** Draws curves that each turn a quarter. An odd operand tilts the end of the last. */
  private void alternatingCurves(boolean startsHorizontal) throws MediaException {
    for (boolean horizontal = startsHorizontal; remaining() >= 4; horizontal = !horizontal) {
      double tilt = remaining() == 5 ? pop() : 0;
      if (horizontal) {
        pen.curve(take(), 0, take(), take(), tilt, take());
      } else {
        pen.curve(0, take(), take(), take(), take(), tilt);
      }
    }
  }

  /** Draws curves that start and end along one axis. An odd operand tilts the first one's start. */
  private void parallelCurves(boolean horizontal) throws MediaException {
    for (double tilt = size % 2 == 1 ? take() : 0; remaining() >= 4; tilt = 0) {
      if (horizontal) {
        pen.curve(take(), tilt, take(), take(), take(), 0);
      } else {
        pen.curve(tilt, take(), take(), take(), 0, take());
      }
    }
  }

  /** Draws two curves that meet level, and end at the height where they began. */
  private void levelFlex(boolean tilted) throws MediaException {
    if (tilted) {
      pen.curve(take(), take(), take(), take(), take(), 0);
      pen.curve(take(), 0, take(), take(), take(), -(stack[1] + stack[3] + stack[7]));
    } else {
      pen.curve(take(), 0, take(), take(), take(), 0);
      pen.curve(take(), 0, take(), -stack[2], take(), 0);
    }
  }

  /** Draws two curves that come back to their start on the axis along which they go less far. */
  private void flex() throws MediaException {
    double dx = stack[0] + stack[2] + stack[4] + stack[6] + stack[8];
    double dy = stack[1] + stack[3] + stack[5] + stack[7] + stack[9];
    boolean horizontal = Math.abs(dx) > Math.abs(dy);
    pen.curve(take(), take(), take(), take(), take(), take());
    pen.curve(take(), take(), take(), take(), horizontal ? take() : -dx, horizontal ? -dy : take());
  }

  private int remaining() {
    return size - used;
  }

  private void push(double value) throws MediaException {
    if (size == MAX_OPERANDS) {
      throw program.damaged("a glyph's program has too many operands");
    }
    stack[size++] = value;
  }

  /** Takes the operand at the top of the stack. */
  private double pop() throws MediaException {
    requireOperand();
    return stack[--size];
  }

  /** Takes the lowest operand that is not yet used. */
  private double take() throws MediaException {
    requireOperand();
    return stack[used++];
  }

  private void requireOperand() throws MediaException {
    if (remaining() == 0) {
      throw program.damaged("a glyph's program lacks an operand");
    }
  }
}
