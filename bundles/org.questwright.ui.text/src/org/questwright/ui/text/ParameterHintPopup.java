package org.questwright.ui.text;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.questwright.lang.ide.assist.ParameterHint;
import org.questwright.lang.ide.style.TextStyle;

/** Shows a function's parameters over the caret while its arguments are typed. */
public final class ParameterHintPopup implements IReconciler {
  /** The key under which a text widget keeps what shows its hint. */
  private static final String SHOW = ParameterHintPopup.class.getName();

  /** Shows the hint for the caret's place in an editor's text, if there is one. */
  static void show(Control text) {
    if (text.getData(SHOW) instanceof Runnable popup) {
      popup.run();
    }
  }

  @Override
  @NonNullByDefault({})
  public void install(ITextViewer viewer) {
    viewer.getTextWidget().setData(SHOW, (Runnable) new Popup(viewer)::open);
  }

  /** The popup ends with the viewer. */
  @Override
  public void uninstall() {}

  @Override
  @NonNullByDefault({})
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private static final class Popup {
    private static final int TYPING_PAUSE_MILLISECONDS = 80;

    private final ITextViewer viewer;
    private final StyledText text;
    private final Runnable update = this::update;
    private Optional<StyledText> label = Optional.empty();
    private boolean wanted;

    Popup(ITextViewer viewer) {
      this.viewer = viewer;
      text = viewer.getTextWidget();
      text.addListener(
          SWT.KeyDown,
          event -> {
            if (event.character == '(' || event.character == ',') {
              open();
            } else if (event.character == SWT.ESC) {
              close();
            }
          });
      text.addCaretListener(
          event -> {
            if (wanted) {
              open();
            }
          });
      text.addListener(SWT.FocusOut, event -> close());
      text.addListener(SWT.MouseWheel, event -> close());
      text.addListener(SWT.Dispose, event -> close());
    }

    void open() {
      wanted = true;
      text.getDisplay().timerExec(TYPING_PAUSE_MILLISECONDS, update);
    }

    private void close() {
      wanted = false;
      label.ifPresent(shown -> shown.getShell().dispose());
      label = Optional.empty();
    }

    private void update() {
      if (wanted) {
        int caret = viewer.getSelectedRange().x;
        OpenScript.of(viewer.getDocument())
            .ifPresent(
                script ->
                    script.ask(
                        text,
                        scriptDocument ->
                            ParameterHint.at(
                                scriptDocument,
                                Math.min(caret, scriptDocument.source().text().length())),
                        hint ->
                            hint.filter(it -> wanted).ifPresentOrElse(this::present, this::close)));
      }
    }

    private void present(ParameterHint hint) {
      StyledText shown = label.orElseGet(this::create);
      label = Optional.of(shown);
      shown.setText(hint.heading().text());
      hint.heading().parameters().stream()
          .skip(hint.parameter())
          .findFirst()
          .ifPresent(
              place ->
                  shown.setStyleRange(
                      new StyleRange(
                          place.getOffset(),
                          place.getLength(),
                          HighlightPresenter.colorOf(TextStyle.NAME),
                          null,
                          SWT.BOLD)));
      Shell shell = shown.getShell();
      shell.pack();
      Point caret = text.toDisplay(text.getLocationAtOffset(text.getCaretOffset()));
      int bracket =
          text.toDisplay(
                  text.getLocationAtOffset(
                      Math.max(
                          0,
                          ((ITextViewerExtension5) viewer).modelOffset2WidgetOffset(hint.start()))))
              .x;
      Rectangle screen = text.getMonitor().getClientArea();
      shell.setLocation(
          Math.max(screen.x, Math.min(bracket, screen.x + screen.width - shell.getSize().x)),
          caret.y - shell.getSize().y - 2);
      shell.setVisible(true);
    }

    private StyledText create() {
      Shell shell = new Shell(text.getShell(), SWT.ON_TOP | SWT.TOOL | SWT.NO_FOCUS);
      shell.setLayout(new FillLayout());
      StyledText shown = new StyledText(shell, SWT.READ_ONLY | SWT.SINGLE);
      shown.setMargins(6, 3, 6, 3);
      shown.setCaret(null);
      HoverControl.frame(shown);
      shown.setBackground(text.getBackground());
      shown.setForeground(text.getForeground());
      return shown;
    }
  }
}
