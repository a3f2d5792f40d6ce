package org.questwright.ui.debug.model;

import java.util.stream.Stream;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IIndexedValue;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.debug.Variable;

/** A script's value in the Variables view, as it was at one stop of the game. */
class ScriptValue extends GameDebugElement implements IValue {
  private final Variable shown;
  private final VariableList parts;

  private ScriptValue(GameTarget target, Variable shown, VariableList parts) {
    super(target);
    this.shown = shown;
    this.parts = parts;
  }

  static IValue of(GameTarget target, Variable shown, VariableList parts) {
    return shown.getIndexedVariables() != null
        ? new OfArray(target, shown, parts)
        : new ScriptValue(target, shown, parts);
  }

  @Override
  public String getReferenceTypeName() {
    return shown.getType();
  }

  @Override
  public String getValueString() {
    return shown.getValue();
  }

  @Override
  public boolean isAllocated() {
    return true;
  }

  @Override
  public boolean hasVariables() {
    return shown.getVariablesReference() != 0;
  }

  @Override
  @NonNullByDefault({})
  public IVariable[] getVariables() throws DebugException {
    return getVariables(0, 0);
  }

  @NonNullByDefault({})
  public IVariable[] getVariables(int start, int count) throws DebugException {
    return hasVariables()
        ? parts.fetch(shown.getVariablesReference(), start, count).toArray(IVariable[]::new)
        : new IVariable[0];
  }

  /** An array, which the view fetches in parts. */
  private static final class OfArray extends ScriptValue implements IIndexedValue {
    private final int size;

    OfArray(GameTarget target, Variable shown, VariableList parts) {
      super(target, shown, parts);
      size = shown.getIndexedVariables();
    }

    @Override
    public IVariable getVariable(int index) throws DebugException {
      return Stream.of(getVariables(index, 1))
          .findFirst()
          .orElseThrow(() -> GameTarget.failure("the game has gone on"));
    }

    @Override
    public int getSize() {
      return size;
    }

    @Override
    public int getInitialOffset() {
      return 0;
    }
  }
}
