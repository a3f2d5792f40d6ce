package org.questwright.ui.widget;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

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
  public static void spread(Control control) {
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
}
