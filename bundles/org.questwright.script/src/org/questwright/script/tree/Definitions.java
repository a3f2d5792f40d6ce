package org.questwright.script.tree;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The variables and functions that a script defines. As in AGS, it gets a copy of all that its
 * headers define.
 *
 * @param variables by name, in order
 * @param functions by full name, in order
 * @param exports the names of the variables that other scripts can import
 */
public record Definitions(
    Map<String, Statement.Declare> variables,
    Map<String, FunctionDefinition> functions,
    Set<String> exports) {
  /** Returns definitions to which more can be added. */
  public static Definitions none() {
    return new Definitions(new LinkedHashMap<>(), new LinkedHashMap<>(), new HashSet<>());
  }

  public Definitions copy() {
    return new Definitions(
        new LinkedHashMap<>(variables), new LinkedHashMap<>(functions), new HashSet<>(exports));
  }
}
