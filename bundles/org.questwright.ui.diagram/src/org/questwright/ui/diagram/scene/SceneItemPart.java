package org.questwright.ui.diagram.scene;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.questwright.ui.diagram.gef.DiagramViewer;
import org.questwright.ui.widget.UiThread;

/** The edit part of a {@link SceneItem}. */
public final class SceneItemPart extends AbstractGraphicalEditPart
    implements DiagramViewer.OfThing {
  private final SceneViewer sceneViewer;
  private final SceneItem item;

  SceneItemPart(SceneViewer sceneViewer, SceneItem item) {
    this.sceneViewer = sceneViewer;
    this.item = item;
    setModel(item);
  }

  public SceneItem item() {
    return item;
  }

  @Override
  public EObject thing() {
    return item.thing();
  }

  /** Tells whether it moves with the thing around it, which is selected too. */
  boolean movesWithParent() {
    return thing() instanceof org.questwright.model.game.Control
        && sceneViewer.diagram().selectedThings().contains(thing().eContainer());
  }

  @Override
  protected IFigure createFigure() {
    return new Figure() {
      @Override
      @NonNullByDefault({})
      protected void paintFigure(Graphics graphics) {
        item.paint(graphics, getBounds());
      }

      /** The mouse goes through a locked item, to what is behind it. */
      @Override
      public boolean containsPoint(int x, int y) {
        return super.containsPoint(x, y)
            && item.isHitAt(x - getBounds().x, y - getBounds().y, getSize());
      }
    };
  }

  @Override
  protected void refreshVisuals() {
    Rectangle bounds =
        sceneViewer.toScreen(item.box()).expand(item.hitMargin().width, item.hitMargin().height);
    ((GraphicalEditPart) getParent())
        .setLayoutConstraint(this, getFigure(), bounds.union(new Dimension(2, 2)));
    getFigure().setToolTip(new org.eclipse.draw2d.Label(" " + item.title() + " "));
  }

  @Override
  protected void createEditPolicies() {}

  @Override
  @NonNullByDefault({})
  public void performRequest(Request request) {
    if (RequestConstants.REQ_OPEN.equals(request.getType())) {
      UiThread.on(sceneViewer.diagram().canvas(), item::open);
    }
  }
}
