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
import org.questwright.ui.diagram.gef.EditCommand;
import org.questwright.ui.diagram.gef.MoveEditPolicy;
import org.questwright.ui.diagram.gef.SelectionFeedback;

/** The root edit part of the dialog diagram, on which the dialogs lie. */
final class DialogDiagramPart extends AbstractGraphicalEditPart {
  private final DialogDiagram dialogDiagram;

  DialogDiagramPart(DialogDiagram dialogDiagram) {
    this.dialogDiagram = dialogDiagram;
  }

  @Override
  protected IFigure createFigure() {
    Figure sheet =
        new FreeformLayer() {
          @Override
          @NonNullByDefault({})
          protected void paintFigure(Graphics graphics) {
            graphics.setBackgroundColor(dialogDiagram.shade(4));
            graphics.fillRectangle(getBounds().getExpanded(4, 4));
            graphics.setForegroundColor(dialogDiagram.shade(100));
            graphics.drawString(dialogDiagram.notice(), 12, 4);
          }
        };
    sheet.setBorder(new MarginBorder(0, 0, 24, 60));
    sheet.setLayoutManager(new FreeformLayout());
    return sheet;
  }

  @Override
  protected List<Dialog> getModelChildren() {
    return dialogDiagram.dialogs();
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(
        EditPolicy.LAYOUT_ROLE,
        new MoveEditPolicy() {
          @Override
          @NonNullByDefault({})
          protected EditPolicy createChildEditPolicy(EditPart child) {
            return SelectionFeedback.moving(false, DialogDiagram.ACCENT, (graphics, bounds) -> {});
          }

          @Override
          protected Optional<EditCommand> place(EditPart child, Rectangle bounds) {
            Dialog dialog = (Dialog) child.getModel();
            return Optional.of(
                new EditCommand(
                    "Move " + Titles.of(dialog),
                    () -> DialogDiagram.store(dialog, bounds.getLocation())));
          }
        });
  }

  @Override
  public DragTracker getDragTracker(@Nullable Request request) {
    return new MarqueeDragTracker();
  }
}
