package org.questwright.ui.text;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.questwright.lang.ide.Page;
import org.questwright.media.Bitmap;
import org.questwright.model.diagnostic.InputException;
import org.questwright.ui.Alerts;
import org.questwright.ui.widget.Bitmaps;

/**
 * A hover over a word, which shows a heading, a text and a picture. The editor asks for it in the
 * background.
 */
public abstract class CardHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  /** What is shown. Its texts are plain. */
  public record Card(String heading, String text, Optional<Bitmap> picture) {}

  private static final int PICTURE_SIZE = 128;
  private static final int WIDEST = 560;

  /** Returns what there is to say about a place in a script. */
  protected abstract Optional<Card> cardAt(OpenScript script, Page page, int offset)
      throws InputException;

  /** Returns the word at an offset, which is empty if there is none. */
  static IRegion wordAt(IDocument document, int offset) {
    String text = document.get();
    int start = Math.min(offset, text.length());
    int end = start;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return new Region(start, end - start);
  }

  @Override
  @NonNullByDefault({})
  public final IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return wordAt(viewer.getDocument(), offset);
  }

  @Override
  @NonNullByDefault({})
  public final Object getHoverInfo2(ITextViewer viewer, IRegion word) {
    Optional<Card> card =
        OpenScript.of(viewer.getDocument())
            .filter(script -> word.getLength() > 0)
            .flatMap(script -> script.answer(page -> cardAt(script, page, word.getOffset())));
    return card.isPresent() ? card.get() : null;
  }

  @Override
  @NonNullByDefault({})
  @Deprecated
  public final String getHoverInfo(ITextViewer viewer, IRegion word) {
    return getHoverInfo2(viewer, word) instanceof Card card ? card.heading() : null;
  }

  @Override
  public final IInformationControlCreator getHoverControlCreator() {
    return CardControl::new;
  }

  private static final class CardControl extends AbstractInformationControl
      implements IInformationControlExtension2 {
    private @Nullable Composite area;

    CardControl(Shell parent) {
      super(parent, false);
      create();
    }

    @Override
    @NonNullByDefault({})
    protected void createContent(Composite parent) {
      Composite made = new Composite(parent, SWT.NONE);
      made.setBackground(parent.getBackground());
      made.setForeground(parent.getForeground());
      area = made;
    }

    @Override
    public void setInput(@Nullable Object input) {
      Composite parent = requireNonNull(area);
      Stream.of(parent.getChildren()).forEach(Control::dispose);
      if (input instanceof Card card) {
        GridLayoutFactory.swtDefaults()
            .numColumns(card.picture().isPresent() ? 2 : 1)
            .margins(8, 6)
            .spacing(10, 4)
            .applyTo(parent);
        card.picture()
            .ifPresent(
                picture -> {
                  Label frame = label(parent, "");
                  Image image =
                      Bitmaps.square(
                          picture,
                          Math.min(PICTURE_SIZE, 2 * Math.max(picture.width(), picture.height())));
                  frame.setImage(image);
                  frame.addDisposeListener(event -> image.dispose());
                  GridDataFactory.swtDefaults().span(1, 2).applyTo(frame);
                });
        Label heading = label(parent, card.heading());
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        Stream.concat(
                Stream.of(heading),
                Stream.of(card.text())
                    .filter(text -> !text.isEmpty())
                    .map(text -> label(parent, text)))
            .forEach(
                label ->
                    GridDataFactory.swtDefaults()
                        .align(SWT.BEGINNING, SWT.BEGINNING)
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
      return new Point(WIDEST + 2 * PICTURE_SIZE, 4 * PICTURE_SIZE);
    }

    private static Label label(Composite parent, String text) {
      Label label = new Label(parent, SWT.WRAP);
      label.setText(Alerts.literal(text));
      label.setBackground(parent.getBackground());
      label.setForeground(parent.getForeground());
      return label;
    }
  }
}
