package org.questwright.script.symbol;

/**
 * The type of an array in scripts. Its length is either a part of its declaration or chosen with
 * {@code new}.
 */
public record ArrayType(Type element, int length) implements Type {
  private static final int DYNAMIC = -1;

  public static ArrayType dynamic(Type element) {
    return new ArrayType(element, DYNAMIC);
  }

  public boolean isDynamic() {
    return length == DYNAMIC;
  }

  @Override
  public String toString() {
    return element + "[" + (isDynamic() ? "" : length) + "]";
  }
}
