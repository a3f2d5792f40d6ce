package org.questwright.ui.diagram.stage;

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
import org.questwright.ui.diagram.Diagram;
import org.questwright.ui.widget.Later;

/** The edit part of any piece of a stage. */
public final class PiecePart extends AbstractGraphicalEditPart implements Diagram.OfThing {
  private final Stage stage;
  private final Piece piece;

  PiecePart(Stage stage, Piece piece) {
    this.stage = stage;
    this.piece = piece;
    setModel(piece);
  }

  public Piece piece() {
    return piece;
  }

  @Override
  public EObject thing() {
    return piece.thing();
  }

  /** Tells whether it moves with the thing around it, which is selected too. */
  boolean isCarried() {
    return thing() instanceof org.questwright.model.game.Control
        && stage.diagram().selectedThings().contains(thing().eContainer());
  }

  @Override
  protected IFigure createFigure() {
    return new Figure() {
      @Override
      @NonNullByDefault({})
      protected void paintFigure(Graphics graphics) {
        piece.paint(graphics, getBounds());
      }

      /** The mouse goes through a locked piece, to what is behind it. */
      @Override
      public boolean containsPoint(int x, int y) {
        return super.containsPoint(x, y)
            && piece.catches(x - getBounds().x, y - getBounds().y, getSize());
      }
    };
  }

  @Override
  protected void refreshVisuals() {
    Rectangle bounds =
        stage.toScreen(piece.box()).expand(piece.reach().width, piece.reach().height);
    ((GraphicalEditPart) getParent())
        .setLayoutConstraint(this, getFigure(), bounds.union(new Dimension(2, 2)));
    getFigure().setToolTip(new org.eclipse.draw2d.Label(" " + piece.title() + " "));
  }

  @Override
  protected void createEditPolicies() {}

  @Override
  @NonNullByDefault({})
  public void performRequest(Request request) {
    if (RequestConstants.REQ_OPEN.equals(request.getType())) {
      Later.on(stage.diagram().canvas(), piece::open);
    }
  }
}
