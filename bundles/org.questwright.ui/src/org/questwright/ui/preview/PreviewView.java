package org.questwright.ui.preview;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.questwright.media.Bitmap;
import org.questwright.model.diagnostic.InputException;
import org.questwright.ui.Alerts;
import org.questwright.ui.tree.GameTreeView;
import org.questwright.ui.tree.Subject;

/**
 * Shows the picture of the selected room, character, view or sprite. It reads in the background.
 */
public final class PreviewView extends ViewPart {
  public static final String ID = "org.questwright.ui.preview";
  private static final String NOTHING = "Select a room, character or sprite.";

  private record Widgets(PictureCanvas canvas, Label caption) {}

  private final ISelectionListener listener = (part, selection) -> follow(selection);
  private final Job reading =
      Job.createSystem("Reading a picture", (ICoreRunnable) monitor -> read());
  private volatile Optional<Subject> subject = Optional.empty();
  private @Nullable Widgets widgets;

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).extendedMargins(0, 0, 0, 6).applyTo(parent);
    PictureCanvas canvas = new PictureCanvas(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    Label caption = new Label(parent, SWT.CENTER | SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(caption);
    widgets = new Widgets(canvas, caption);
    getSite().getPage().addSelectionListener(GameTreeView.ID, listener);
    follow(getSite().getPage().getSelection(GameTreeView.ID));
  }

  @Override
  public void setFocus() {
    requireNonNull(widgets).canvas().setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removeSelectionListener(GameTreeView.ID, listener);
    reading.cancel();
    super.dispose();
  }

  private void follow(@Nullable ISelection selection) {
    subject = Subject.of(selection);
    reading.schedule();
  }

  private void read() {
    Optional<Subject> wanted = subject;
    try {
      Optional<Bitmap> picture = wanted.isPresent() ? Portraits.of(wanted.get()) : Optional.empty();
      show(picture, picture.map(it -> it.width() + " × " + it.height()).orElse(NOTHING));
    } catch (InputException e) {
      show(Optional.empty(), Alerts.reason(e));
    }
  }

  private void show(Optional<Bitmap> picture, String caption) {
    Widgets shown = requireNonNull(widgets);
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!shown.canvas().isDisposed()) {
              shown.canvas().show(picture);
              shown.caption().setText(Alerts.literal(caption));
              shown.caption().requestLayout();
            }
          });
    }
  }
}
