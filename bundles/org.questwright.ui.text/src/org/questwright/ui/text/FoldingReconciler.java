package org.questwright.ui.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.questwright.lang.ide.ScriptDocument;
import org.questwright.lang.ide.layout.FoldingRanges;
import org.questwright.script.source.Source;

/** Keeps an editor's folding regions up to date with its text. What is folded stays so. */
public final class FoldingReconciler implements IReconciler {
  @Override
  @NonNullByDefault({})
  public void install(ITextViewer viewer) {
    OpenScript.follow(
        viewer,
        FoldingReconciler::lengths,
        wanted -> {
          if (viewer instanceof ProjectionViewer folded
              && folded.getProjectionAnnotationModel() != null) {
            update(folded.getProjectionAnnotationModel(), wanted);
          }
        });
  }

  /** Following ends with the viewer. */
  @Override
  public void uninstall() {}

  @Override
  @NonNullByDefault({})
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  /** Returns the length of each fold, with its last line's end, by its offset. */
  private static Map<Integer, Integer> lengths(ScriptDocument scriptDocument) {
    Source source = scriptDocument.source();
    Map<Integer, Integer> lengths = new HashMap<>();
    FoldingRanges.of(source)
        .forEach(
            fold ->
                lengths.put(
                    fold.getOffset(),
                    source.offsetOf(source.lineOf(fold.getOffset() + fold.getLength()) + 1, 1)
                        - fold.getOffset()));
    return lengths;
  }

  private static void update(ProjectionAnnotationModel model, Map<Integer, Integer> wanted) {
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            handle -> {
              Position place = model.getPosition(handle);
              if (place == null || !wanted.remove(place.getOffset(), place.getLength())) {
                gone.add(handle);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(
        (offset, length) -> added.put(new ProjectionAnnotation(), new Position(offset, length)));
    if (!gone.isEmpty() || !added.isEmpty()) {
      model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
  }
}
