package org.questwright.ui.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.questwright.lang.ide.style.LexicalHighlighter;
import org.questwright.lang.ide.style.SemanticHighlighter;

/**
 * Connects a language's highlighting to the Generic Editor, which makes one of the subclasses for
 * each file.
 */
public abstract class HighlightingReconciler extends PresentationReconciler {
  private final HighlightPresenter painter;

  private HighlightingReconciler(LexicalHighlighter syntax) {
    painter = new HighlightPresenter(syntax);
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  @NonNullByDefault({})
  public void install(ITextViewer viewer) {
    super.install(viewer);
    viewer.getTextWidget().addDisposeListener(event -> painter.setDocument(null));
    OpenScript.follow(
        viewer,
        SemanticHighlighter::semantic,
        runs -> {
          IRegion changed = painter.setNames(runs);
          if (changed.getLength() > 0) {
            ((ITextViewerExtension2) viewer)
                .invalidateTextPresentation(changed.getOffset(), changed.getLength());
          }
        });
  }

  /** Highlights scripts and their headers. */
  public static final class OfScripts extends HighlightingReconciler {
    public OfScripts() {
      super(LexicalHighlighter.SCRIPT);
    }
  }

  /** Highlights dialog scripts. */
  public static final class OfDialogs extends HighlightingReconciler {
    public OfDialogs() {
      super(LexicalHighlighter.DIALOG);
    }
  }

  /** Highlights play-throughs. */
  public static final class OfPlayThroughs extends HighlightingReconciler {
    public OfPlayThroughs() {
      super(LexicalHighlighter.PLAY_THROUGH);
    }
  }

  /** Highlights model files. */
  public static final class OfModels extends HighlightingReconciler {
    public OfModels() {
      super(LexicalHighlighter.MODEL);
    }
  }
}
