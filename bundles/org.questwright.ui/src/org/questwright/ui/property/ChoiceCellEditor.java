package org.questwright.ui.property;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Composite;
import org.questwright.edit.property.Property;
import org.questwright.ui.widget.UiThread;

/** A cell editor that drops its list down at once, and takes a choice as soon as it is clicked. */
final class ChoiceCellEditor extends ComboBoxCellEditor {
  private final List<Object> values;

  ChoiceCellEditor(Composite parent, List<Property.Choice> choices) {
    super(
        parent, choices.stream().map(Property.Choice::text).toArray(String[]::new), SWT.READ_ONLY);
    values = choices.stream().map(Property.Choice::value).toList();
    CCombo combo = (CCombo) getControl();
    combo.setVisibleItemCount(16);
    setActivationStyle(DROP_DOWN_ON_MOUSE_ACTIVATION | DROP_DOWN_ON_PROGRAMMATIC_ACTIVATION);
    combo.addListener(
        SWT.Selection,
        event ->
            UiThread.on(
                combo,
                () -> {
                  if (!combo.getListVisible()) {
                    focusLost();
                  }
                }));
  }

  @Override
  @NonNullByDefault({})
  protected void doSetValue(Object value) {
    super.doSetValue(values.indexOf(value));
  }

  @Override
  protected Object doGetValue() {
    return values.get(Math.max(0, (Integer) super.doGetValue()));
  }

  /** Leaving the list without a choice keeps a value that is not among its own. */
  @Override
  protected void fireApplyEditorValue() {
    if (((CCombo) getControl()).getSelectionIndex() < 0) {
      fireCancelEditor();
    } else {
      super.fireApplyEditorValue();
    }
  }
}
