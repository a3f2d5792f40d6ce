package org.questwright.ui.diagram.gef;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.LineBorder;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.editpolicies.ResizableEditPolicy;
import org.eclipse.gef.handles.MoveHandle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.questwright.ui.SwtImages;

/**
 * The frames that mark what is selected or dragged. GEF's own are black or XOR, and vanish on dark
 * pictures.
 */
public final class SelectionFeedback {
  public static final int SELECTED = 0xFFD23F;

  private SelectionFeedback() {}

  /** Returns a policy that moves a part, and resizes it if it may. */
  public static EditPolicy moving(
      boolean resizable, int color, BiConsumer<Graphics, Rectangle> ghost) {
    ResizableEditPolicy policy =
        new ResizableEditPolicy() {
          @Override
          protected List<?> createSelectionHandles() {
            List<?> handles = super.createSelectionHandles();
            handles.removeIf(handle -> !resizable && !(handle instanceof MoveHandle));
            handles.forEach(
                handle -> {
                  if (handle instanceof MoveHandle frame) {
                    frame.setBorder(new LineBorder(SwtImages.color(color), 2));
                  }
                });
            return handles;
          }

          @Override
          protected IFigure createDragSourceFeedbackFigure() {
            Figure figure =
                new Figure() {
                  @Override
                  @NonNullByDefault({})
                  protected void paintFigure(Graphics graphics) {
                    ghost.accept(graphics, getBounds());
                  }
                };
            figure.setBorder(new LineBorder(SwtImages.color(color)));
            figure.setBounds(getInitialFeedbackBounds());
            addFeedback(figure);
            return figure;
          }
        };
    return policy;
  }
}
