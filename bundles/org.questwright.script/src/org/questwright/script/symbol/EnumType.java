package org.questwright.script.symbol;

/** The type of an enum in scripts: a whole number with named values. */
public record EnumType(String name) implements Type {
  @Override
  public String toString() {
    return name;
  }
}
