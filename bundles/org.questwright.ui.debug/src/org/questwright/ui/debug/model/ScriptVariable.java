package org.questwright.ui.debug.model;

import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.Variable;

/** One row of the Variables view. */
final class ScriptVariable extends GameDebugElement implements IVariable {
  private final VariableList parts;
  private Variable shown;
  private int parent;
  private int stop;
  private boolean changed;

  ScriptVariable(GameTarget target, Variable first) {
    super(target);
    parts = new VariableList(target);
    shown = first;
  }

  /**
   * Takes its value as of now, and the reference that it is listed under, which is 0 for a scope.
   */
  synchronized ScriptVariable update(int listedUnder, Variable now) {
    changed =
        changed && stop == target().thread().stops() || !now.getValue().equals(shown.getValue());
    stop = target().thread().stops();
    parent = listedUnder;
    shown = now;
    return this;
  }

  @Override
  public synchronized String getName() {
    return shown.getName();
  }

  @Override
  public synchronized IValue getValue() {
    return ScriptValue.of(target(), shown, parts);
  }

  @Override
  public synchronized String getReferenceTypeName() {
    return shown.getType();
  }

  @Override
  public synchronized boolean hasValueChanged() {
    return changed;
  }

  @Override
  public synchronized boolean supportsValueModification() {
    return parent != 0;
  }

  /** Assigns an expression. That may change any other value too. */
  @Override
  @NonNullByDefault({})
  public void setValue(String expression) throws DebugException {
    SetVariableArguments request = new SetVariableArguments();
    synchronized (this) {
      request.setVariablesReference(parent);
    }
    request.setName(getName());
    request.setValue(expression);
    target().await(target().adapter().setVariable(request));
    target().thread().frames().forEach(frame -> frame.fireChangeEvent(DebugEvent.CONTENT));
  }

  @Override
  @NonNullByDefault({})
  public void setValue(IValue value) throws DebugException {
    setValue(value.getValueString());
  }

  /** The adapter says what is wrong when the value is set. */
  @Override
  @NonNullByDefault({})
  public boolean verifyValue(String expression) {
    return !expression.isBlank();
  }

  @Override
  @NonNullByDefault({})
  public boolean verifyValue(IValue value) {
    return true;
  }
}
