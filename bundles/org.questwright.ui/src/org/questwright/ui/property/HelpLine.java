package org.questwright.ui.property;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.questwright.ui.Alerts;
import org.questwright.ui.Icon;

/** The lines under a grid that explain the selected property, or say why a value was refused. */
public final class HelpLine {
  private static final int LINES = 3;

  private final Label icon;
  private final Label text;

  /** Adds itself to a parent with a grid layout. */
  public HelpLine(Composite parent) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().applyTo(row);
    icon = new Label(row, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    text = new Label(row, SWT.WRAP);
    text.setText("X");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, LINES * text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
        .applyTo(text);
    explain("");
  }

  public void explain(String help) {
    show(Icon.INFO, help);
  }

  public void refuse(String reason) {
    show(Icon.ERROR, reason);
  }

  private void show(Icon kind, String words) {
    icon.setImage(kind.image());
    icon.setVisible(!words.isEmpty());
    text.setText(Alerts.literal(words));
    text.setToolTipText(Alerts.literal(words));
  }
}
