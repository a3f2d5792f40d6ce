package org.questwright.ui.widget;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A resizable dialog with a title and a first size. */
public abstract class SizedDialog extends Dialog {
  private final String title;
  private final Point size;

  protected SizedDialog(String title, int width, int height) {
    super(Prompts.shell());
    this.title = title;
    size = new Point(width, height);
  }

  /** Fills an area that has a grid layout of one column. */
  protected abstract void fill(Composite area);

  /** Lets a control take all the room that there is. */
  public static void grabSpace(Control control) {
    GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
  }

  @Override
  @NonNullByDefault({})
  protected final Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    getShell().setText(title);
    fill(area);
    return area;
  }

  @Override
  protected final boolean isResizable() {
    return true;
  }

  @Override
  protected final Point getInitialSize() {
    return new Point(size.x, Math.max(size.y, super.getInitialSize().y));
  }

  /** Adds a label over a field, and tells of each text that is typed there. */
  protected static void field(
      Composite area, String label, String value, String whenEmpty, Consumer<String> typed) {
    new Label(area, SWT.NONE).setText(label);
    Text text = new Text(area, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    text.setText(value);
    text.setMessage(whenEmpty);
    text.addModifyListener(event -> typed.accept(text.getText().strip()));
  }
}
