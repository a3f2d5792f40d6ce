package org.questwright.ui.diagram.dialog;

import java.util.List;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.draw2d.ToolbarLayout;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.questwright.edit.dialog.DialogGraph;
import org.questwright.edit.things.Titles;
import org.questwright.model.game.Dialog;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.ui.SwtImages;
import org.questwright.ui.diagram.gef.DiagramViewer;

/** The edit part of a dialog: its name over a row for each entry point. Links end at its name. */
final class DialogPart extends AbstractGraphicalEditPart
    implements DiagramViewer.OfThing, LinkEditPolicy.Node {
  private final DialogDiagram dialogDiagram;
  private final Dialog dialog;

  DialogPart(DialogDiagram dialogDiagram, Dialog dialog) {
    this.dialogDiagram = dialogDiagram;
    this.dialog = dialog;
    setModel(dialog);
  }

  @Override
  public EObject thing() {
    return dialog;
  }

  @Override
  public ConnectionAnchor anchor() {
    return LinkEditPolicy.anchor(getFigure(), dialogDiagram.rowHeight());
  }

  @Override
  protected IFigure createFigure() {
    Figure figure =
        new Figure() {
          @Override
          @NonNullByDefault({})
          protected void paintFigure(Graphics graphics) {
            paintTitle(graphics, getBounds());
          }
        };
    figure.setBorder(new MarginBorder(dialogDiagram.rowHeight() + 1, 1, 1, 1));
    figure.setLayoutManager(new ToolbarLayout());
    return figure;
  }

  @Override
  protected void refreshVisuals() {
    ((GraphicalEditPart) getParent())
        .setLayoutConstraint(this, getFigure(), dialogDiagram.bounds(dialog));
  }

  @Override
  protected List<DialogDiagram.Row> getModelChildren() {
    return dialogDiagram.rows(dialog);
  }

  @Override
  protected List<DialogGraph.Link> getModelTargetConnections() {
    return dialogDiagram.links().stream().filter(link -> link.to() == dialog).toList();
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new LinkEditPolicy(dialogDiagram, dialog));
  }

  @Override
  @NonNullByDefault({})
  public void performRequest(Request request) {
    if (RequestConstants.REQ_OPEN.equals(request.getType())) {
      dialogDiagram.open(start());
    }
  }

  private DialogDiagram.Row start() {
    return new DialogDiagram.Row(dialog, DialogScript.STARTUP);
  }

  private void paintTitle(Graphics graphics, Rectangle bounds) {
    boolean reachable = dialogDiagram.isReachable(start());
    graphics.setBackgroundColor(
        SwtImages.color(reachable ? DialogDiagram.ACCENT : DialogDiagram.WARNING));
    graphics.fillRectangle(bounds);
    graphics.setForegroundColor(ColorConstants.white);
    String note = reachable ? "" : "never started";
    int noteWidth = FigureUtilities.getStringExtents(note, getFigure().getFont()).width;
    graphics.drawString(note, bounds.right() - noteWidth - 8, bounds.y + 4);
    graphics.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    graphics.drawString(
        EntryPart.shortened(Titles.of(dialog), graphics.getFont(), bounds.width - noteWidth - 24),
        bounds.x + 8,
        bounds.y + 4);
  }
}
