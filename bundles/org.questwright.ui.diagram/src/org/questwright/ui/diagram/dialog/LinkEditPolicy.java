package org.questwright.ui.diagram.dialog;

import org.eclipse.draw2d.AbstractConnectionAnchor;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.PolygonDecoration;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.NodeEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalNodeEditPolicy;
import org.eclipse.gef.requests.CreateConnectionRequest;
import org.eclipse.gef.requests.ReconnectRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.questwright.edit.dialog.DialogEdits;
import org.questwright.edit.dialog.DialogGraph;
import org.questwright.edit.things.Titles;
import org.questwright.model.game.Dialog;
import org.questwright.ui.SwtImages;
import org.questwright.ui.diagram.gef.EditCommand;

/** Turns a link that is drawn or moved onto a dialog into a {@code goto-dialog} in the text. */
final class LinkEditPolicy extends GraphicalNodeEditPolicy {
  /** A part with one anchor for all of its links. */
  interface Node extends NodeEditPart {
    ConnectionAnchor anchor();

    @Override
    default ConnectionAnchor getSourceConnectionAnchor(@Nullable ConnectionEditPart link) {
      return anchor();
    }

    @Override
    default ConnectionAnchor getTargetConnectionAnchor(@Nullable ConnectionEditPart link) {
      return anchor();
    }

    @Override
    default ConnectionAnchor getSourceConnectionAnchor(@Nullable Request request) {
      return anchor();
    }

    @Override
    default ConnectionAnchor getTargetConnectionAnchor(@Nullable Request request) {
      return anchor();
    }
  }

  private final DialogDiagram dialogDiagram;
  private final Dialog dialog;

  LinkEditPolicy(DialogDiagram dialogDiagram, Dialog dialog) {
    this.dialogDiagram = dialogDiagram;
    this.dialog = dialog;
  }

  /**
   * Returns an anchor beside a figure's first row: on its left if the other end lies wholly that
   * way, else on its right.
   */
  static ConnectionAnchor anchor(IFigure owner, int rowHeight) {
    return new AbstractConnectionAnchor(owner) {
      @Override
      @NonNullByDefault({})
      public Point getLocation(Point other) {
        Rectangle row = owner.getBounds().getCopy();
        row.height = rowHeight;
        owner.translateToAbsolute(row);
        return other.x < row.x - row.width / 2 ? row.getLeft() : row.getRight();
      }
    };
  }

  static PolylineConnection arrow() {
    PolylineConnection arrow =
        new PolylineConnection() {
          @Override
          @NonNullByDefault({})
          public void paint(Graphics graphics) {
            graphics.setAntialias(SWT.ON);
            super.paint(graphics);
          }
        };
    arrow.setForegroundColor(SwtImages.color(DialogDiagram.ACCENT));
    arrow.setLineWidth(2);
    PolygonDecoration head = new PolygonDecoration();
    head.setScale(9, 4);
    arrow.setTargetDecoration(head);
    return arrow;
  }

  @Override
  protected Connection createDummyConnection(@Nullable Request request) {
    return arrow();
  }

  @Override
  @NonNullByDefault({})
  protected Command getConnectionCreateCommand(CreateConnectionRequest request) {
    return getHost() instanceof EntryPart ? new EditCommand("Link", () -> {}) : null;
  }

  @Override
  @NonNullByDefault({})
  protected Command getConnectionCompleteCommand(CreateConnectionRequest request) {
    return request.getSourceEditPart() instanceof EntryPart source && source != getHost()
        ? new EditCommand(
            "Link to " + Titles.of(dialog),
            () ->
                dialogDiagram
                    .edits(source.row().dialog())
                    .end(source.row().number(), DialogEdits.goTo(dialog)))
        : null;
  }

  @Override
  @NonNullByDefault({})
  protected Command getReconnectTargetCommand(ReconnectRequest request) {
    DialogGraph.Link link = ((LinkPart) request.getConnectionEditPart()).link();
    return new EditCommand(
        "Link to " + Titles.of(dialog),
        () ->
            dialogDiagram.edits(link.from()).replaceCommand(link.line(), DialogEdits.goTo(dialog)));
  }

  @Override
  @NonNullByDefault({})
  protected Command getReconnectSourceCommand(ReconnectRequest request) {
    return null;
  }
}
