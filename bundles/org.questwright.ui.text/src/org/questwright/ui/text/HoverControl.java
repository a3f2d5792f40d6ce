package org.questwright.ui.text;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.questwright.ui.Alerts;
import org.questwright.ui.SwtImages;
import org.questwright.ui.text.WordHover.Content;

/**
 * The pop-up that shows a heading, a text and a picture: in a hover, or beside the completion list.
 */
final class HoverControl extends AbstractInformationControl
    implements IInformationControlExtension2 {
  private static final int PICTURE_SIZE = 128;
  private static final int WIDEST = 560;

  private @Nullable Composite area;

  private final Point room;

  /** A hover takes at most this much room, and the pop-up beside the completion list at least. */
  HoverControl(Shell parent, int width, int height) {
    super(parent, false);
    room = new Point(width, height);
    create();
  }

  @Override
  @NonNullByDefault({})
  protected void createContent(Composite parent) {
    Composite made = new Composite(parent, SWT.NONE);
    made.setBackground(parent.getBackground());
    made.setForeground(parent.getForeground());
    area = made;
    frame(made);
  }

  @Override
  public void setInput(@Nullable Object input) {
    Composite parent = requireNonNull(area);
    Stream.of(parent.getChildren()).forEach(Control::dispose);
    if (input instanceof Content content) {
      GridLayoutFactory.swtDefaults()
          .numColumns(content.picture().isPresent() ? 2 : 1)
          .margins(8, 6)
          .spacing(10, 4)
          .applyTo(parent);
      content
          .picture()
          .ifPresent(
              picture -> {
                Label frame = label(parent, "");
                Image image =
                    SwtImages.square(
                        picture,
                        Math.min(PICTURE_SIZE, 2 * Math.max(picture.width(), picture.height())));
                frame.setImage(image);
                frame.addDisposeListener(event -> image.dispose());
                GridDataFactory.swtDefaults().span(1, 2).applyTo(frame);
              });
      Label heading = label(parent, content.heading());
      heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      Stream.concat(
              Stream.of(heading),
              Stream.of(content.text())
                  .filter(text -> !text.isEmpty())
                  .map(text -> label(parent, text)))
          .forEach(
              label ->
                  GridDataFactory.swtDefaults()
                      .align(SWT.FILL, SWT.BEGINNING)
                      .grab(true, false)
                      .hint(
                          Math.min(WIDEST, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x),
                          SWT.DEFAULT)
                      .applyTo(label));
    }
  }

  @Override
  public boolean hasContents() {
    return requireNonNull(area).getChildren().length > 0;
  }

  @Override
  public Point computeSizeHint() {
    return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
  }

  @Override
  public Point computeSizeConstraints(int characters, int lines) {
    return new Point(room.x, room.y);
  }

  /** Draws a line around a popup's content, which has the colour of the text behind it. */
  static void frame(Control content) {
    content.addPaintListener(
        event -> {
          event.gc.setForeground(
              SwtImages.between(content.getBackground(), content.getForeground(), 35));
          event.gc.drawRectangle(0, 0, content.getSize().x - 1, content.getSize().y - 1);
        });
  }

  private static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(Alerts.literal(text));
    label.setBackground(parent.getBackground());
    label.setForeground(parent.getForeground());
    return label;
  }
}
