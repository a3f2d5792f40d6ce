package org.questwright.ui.playtest;

import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.playthrough.PlayThrough;
import org.questwright.script.source.Source;
import org.questwright.script.source.Span;
import org.questwright.ui.text.OpenScript;

/** Marks the lines of an open play-through that cannot be parsed. */
@NonNullByDefault({})
public final class PlayThroughReconciler
    implements IReconcilingStrategy, IReconcilingStrategyExtension {
  private static final String MARKER = "org.questwright.ui.playtest.problem";

  private IDocument document;

  @Override
  public void setDocument(IDocument shown) {
    document = shown;
  }

  @Override
  public void setProgressMonitor(IProgressMonitor monitor) {}

  @Override
  public void initialReconcile() {
    OpenScript.fileOf(document).ifPresent(this::mark);
  }

  @Override
  public void reconcile(DirtyRegion dirty, IRegion part) {
    initialReconcile();
  }

  @Override
  public void reconcile(IRegion part) {
    initialReconcile();
  }

  private void mark(IFile file) {
    Source text = new Source(file.getName(), document.get());
    try {
      file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
      for (Diagnostic fault : PlayThrough.parse(text.file(), text.text()).faults()) {
        Span line = text.spanOf(fault.location());
        file.createMarker(
            MARKER,
            Map.of(
                IMarker.MESSAGE,
                fault.message(),
                IMarker.SEVERITY,
                IMarker.SEVERITY_ERROR,
                IMarker.LINE_NUMBER,
                line.line(),
                IMarker.CHAR_START,
                line.start(),
                IMarker.CHAR_END,
                line.end()));
      }
    } catch (CoreException e) {
      if (file.exists()) {
        ILog.of(PlayThroughReconciler.class).log(e.getStatus());
      }
    }
  }
}
