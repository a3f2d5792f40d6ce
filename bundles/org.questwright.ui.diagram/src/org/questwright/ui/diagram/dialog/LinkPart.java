package org.questwright.ui.diagram.dialog;

import org.eclipse.draw2d.IFigure;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.editparts.AbstractConnectionEditPart;
import org.eclipse.gef.editpolicies.ConnectionEndpointEditPolicy;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.questwright.edit.dialog.DialogGraph;
import org.questwright.ui.diagram.Diagram;

/**
 * A way from an entry point to a dialog, drawn as a curve. Its tip can be dragged to another
 * dialog.
 */
final class LinkPart extends AbstractConnectionEditPart implements Diagram.OfThing {
  private final Chart chart;
  private final DialogGraph.Link link;

  LinkPart(Chart chart, DialogGraph.Link link) {
    this.chart = chart;
    this.link = link;
    setModel(link);
  }

  DialogGraph.Link link() {
    return link;
  }

  @Override
  public EObject thing() {
    return link.from();
  }

  @Override
  protected IFigure createFigure() {
    return Links.arrow();
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.CONNECTION_ENDPOINTS_ROLE, new ConnectionEndpointEditPolicy());
  }

  /** The layer would put its own straight router in place of the curve. */
  @Override
  protected void activateFigure() {
    super.activateFigure();
    getConnectionFigure().setConnectionRouter(new Curve());
  }

  @Override
  @NonNullByDefault({})
  public void performRequest(Request request) {
    if (RequestConstants.REQ_OPEN.equals(request.getType())) {
      chart.open(new Chart.Row(link.from(), link.entry()));
    }
  }
}
