package org.questwright.ui.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.questwright.lang.ide.style.LexicalHighlighter;
import org.questwright.lang.ide.style.SemanticHighlighter;

/** Plugs a syntax into the Generic Editor, which makes one of the subclasses for each file. */
public abstract class Coloring extends PresentationReconciler {
  private final Painter painter;

  private Coloring(LexicalHighlighter syntax) {
    painter = new Painter(syntax);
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

  /** For scripts and their headers. */
  public static final class OfScripts extends Coloring {
    public OfScripts() {
      super(LexicalHighlighter.SCRIPT);
    }
  }

  /** For dialogs. */
  public static final class OfDialogs extends Coloring {
    public OfDialogs() {
      super(LexicalHighlighter.DIALOG);
    }
  }

  /** For play-throughs. */
  public static final class OfPlayThroughs extends Coloring {
    public OfPlayThroughs() {
      super(LexicalHighlighter.PLAY_THROUGH);
    }
  }

  /** For model files. */
  public static final class OfModels extends Coloring {
    public OfModels() {
      super(LexicalHighlighter.MODEL);
    }
  }
}
