package org.questwright.script.symbol;

/** A whole number with named values. */
public record EnumType(String name) implements Type {
  @Override
  public String toString() {
    return name;
  }
}
