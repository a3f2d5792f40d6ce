package org.questwright.ui.diagram.dialog;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayout;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.MarqueeDragTracker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.edit.things.Titles;
import org.questwright.model.game.Dialog;
import org.questwright.ui.diagram.EditCommand;
import org.questwright.ui.diagram.Frames;
import org.questwright.ui.diagram.MovingLayout;

/** The sheet that the dialogs lie on. */
final class ChartPart extends AbstractGraphicalEditPart {
  private final Chart chart;

  ChartPart(Chart chart) {
    this.chart = chart;
  }

  @Override
  protected IFigure createFigure() {
    Figure sheet =
        new FreeformLayer() {
          @Override
          @NonNullByDefault({})
          protected void paintFigure(Graphics graphics) {
            graphics.setBackgroundColor(chart.shade(4));
            graphics.fillRectangle(getBounds().getExpanded(4, 4));
            graphics.setForegroundColor(chart.shade(100));
            graphics.drawString(chart.notice(), 12, 4);
          }
        };
    sheet.setBorder(new MarginBorder(0, 0, 24, 60));
    sheet.setLayoutManager(new FreeformLayout());
    return sheet;
  }

  @Override
  protected List<Dialog> getModelChildren() {
    return chart.dialogs();
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(
        EditPolicy.LAYOUT_ROLE,
        new MovingLayout() {
          @Override
          @NonNullByDefault({})
          protected EditPolicy createChildEditPolicy(EditPart child) {
            return Frames.moving(false, Chart.ACCENT, (graphics, bounds) -> {});
          }

          @Override
          protected Optional<EditCommand> place(EditPart child, Rectangle bounds) {
            Dialog dialog = (Dialog) child.getModel();
            return Optional.of(
                new EditCommand(
                    "Move " + Titles.of(dialog), () -> Chart.store(dialog, bounds.getLocation())));
          }
        });
  }

  @Override
  public DragTracker getDragTracker(@Nullable Request request) {
    return new MarqueeDragTracker();
  }
}
