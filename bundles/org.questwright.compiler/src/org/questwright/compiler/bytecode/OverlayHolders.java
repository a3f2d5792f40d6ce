package org.questwright.compiler.bytecode;

import java.util.HashSet;
import java.util.Set;
import org.questwright.script.symbol.ArrayType;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;
import org.questwright.script.tree.ChildNodes;
import org.questwright.script.tree.FunctionDefinition;
import org.questwright.script.tree.Statement;

/**
 * Finds the functions whose local variables can hold an overlay. The engine must see those, to know
 * which overlays are in use.
 */
final class OverlayHolders {
  private final Set<StructType> seen = new HashSet<>();

  private OverlayHolders() {}

  static boolean includes(FunctionDefinition function) {
    OverlayHolders search = new OverlayHolders();
    return function.parameters().stream().anyMatch(parameter -> search.holds(parameter.type()))
        || search.declares(function.body());
  }

  private boolean declares(Statement statement) {
    return statement instanceof Statement.Declare declaration
            && holds(declaration.variable().type())
        || ChildNodes.statements(statement).stream().anyMatch(this::declares);
  }

  private boolean holds(Type type) {
    if (type instanceof ArrayType array) {
      return holds(array.element());
    }
    return type instanceof StructType struct
        && seen.add(struct)
        && ((struct.javaClass().isPresent() && struct.name().equals("Overlay"))
            || struct.withBaseTypes().stream()
                .flatMap(each -> each.members().values().stream())
                .anyMatch(
                    member -> member instanceof Symbol.Variable field && holds(field.type())));
  }
}
