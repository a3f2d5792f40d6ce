package org.questwright.ui.text;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.presentation.PresentationReconciler;

/** Plugs a syntax into the Generic Editor, which makes one of the subclasses for each file. */
public abstract class Coloring extends PresentationReconciler {
  private Coloring(Syntax syntax) {
    Painter painter = new Painter(syntax);
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  /** For scripts and their headers. */
  public static final class OfScripts extends Coloring {
    public OfScripts() {
      super(Syntax.SCRIPT);
    }
  }

  /** For dialogs. */
  public static final class OfDialogs extends Coloring {
    public OfDialogs() {
      super(Syntax.DIALOG);
    }
  }

  /** For model files. */
  public static final class OfModels extends Coloring {
    public OfModels() {
      super(Syntax.MODEL);
    }
  }
}
