package org.questwright.script.runtime.catalog;

import java.util.List;

/**
 * A group of the script API's constants.
 *
 * @param name the enum's name, or empty if the constants are macros
 */
public record ApiEnum(String name, String help, Availability available, List<Constant> constants) {
  /** A named number. */
  public record Constant(String name, int value, Availability available) {}
}
