package org.questwright.ui.property;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Edits a cell in a dialog, which opens as soon as the cell is clicked. */
final class DialogOpeningCellEditor extends CellEditor {
  private final Supplier<Optional<?>> picker;
  private Object picked = "";

  DialogOpeningCellEditor(Composite parent, Supplier<Optional<?>> picker) {
    super(parent);
    this.picker = picker;
  }

  @Override
  public void activate() {
    Optional<?> choice = picker.get();
    if (choice.isPresent()) {
      picked = requireNonNull(choice.get());
      fireApplyEditorValue();
    } else {
      fireCancelEditor();
    }
  }

  @Override
  protected @Nullable Control createControl(@Nullable Composite parent) {
    return null;
  }

  @Override
  protected Object doGetValue() {
    return picked;
  }

  @Override
  protected void doSetValue(@Nullable Object value) {}

  @Override
  protected void doSetFocus() {}
}
