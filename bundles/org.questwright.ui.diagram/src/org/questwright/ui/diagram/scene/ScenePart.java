package org.questwright.ui.diagram.scene;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.XYLayout;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.SnapToGeometry;
import org.eclipse.gef.SnapToHelper;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.SnapFeedbackPolicy;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.gef.tools.MarqueeDragTracker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.edit.PixelRect;
import org.questwright.edit.things.Titles;
import org.questwright.ui.SwtImages;
import org.questwright.ui.diagram.gef.EditCommand;
import org.questwright.ui.diagram.gef.MoveEditPolicy;
import org.questwright.ui.diagram.gef.SelectionFeedback;

/**
 * The root edit part of a {@link SceneViewer}. It paints the scene, and turns the dragging of its
 * items into edits.
 */
final class ScenePart extends AbstractGraphicalEditPart {
  private static final int SURROUNDINGS = 0x33363D;

  private final SceneViewer sceneViewer;

  ScenePart(SceneViewer sceneViewer) {
    this.sceneViewer = sceneViewer;
  }

  @Override
  protected IFigure createFigure() {
    Figure figure =
        new Figure() {
          @Override
          @NonNullByDefault({})
          public void paint(Graphics graphics) {
            graphics.pushState();
            graphics.setBackgroundColor(SwtImages.color(SURROUNDINGS));
            graphics.fillRectangle(getBounds());
            sceneViewer.scene().paintBehind(graphics);
            graphics.restoreState();
            super.paint(graphics);
            sceneViewer.scene().paintInFront(graphics);
            graphics.popState();
          }
        };
    figure.setLayoutManager(new XYLayout());
    return figure;
  }

  @Override
  protected List<SceneItem> getModelChildren() {
    return sceneViewer.scene().items();
  }

  @Override
  protected void refreshVisuals() {
    getFigure().setPreferredSize(sceneViewer.size());
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.LAYOUT_ROLE, new Layout());
    installEditPolicy("Snap lines", new SnapFeedbackPolicy());
  }

  @Override
  public DragTracker getDragTracker(@Nullable Request request) {
    return new MarqueeDragTracker();
  }

  @Override
  @NonNullByDefault({})
  @SuppressWarnings("rawtypes") // GEF declares it so.
  public Object getAdapter(Class type) {
    return type == SnapToHelper.class && sceneViewer.scene().snaps()
        ? new SnapToGeometry(this)
        : super.getAdapter(type);
  }

  private final class Layout extends MoveEditPolicy {
    @Override
    @NonNullByDefault({})
    protected EditPolicy createChildEditPolicy(EditPart child) {
      SceneItem item = ((SceneItemPart) child).item();
      return SelectionFeedback.moving(
          item.isResizable(),
          SelectionFeedback.SELECTED,
          (graphics, bounds) -> {
            graphics.setAlpha(160);
            if (!item.isResizable()) {
              item.paint(graphics, bounds);
            }
          });
    }

    @Override
    protected Optional<EditCommand> place(EditPart child, Rectangle bounds) {
      SceneItemPart part = (SceneItemPart) child;
      Rectangle old = part.getFigure().getBounds();
      PixelRect box = part.item().box();
      int left = box.x() + pixels(bounds.x - old.x);
      int top = box.y() + pixels(bounds.y - old.y);
      PixelRect placed =
          new PixelRect(
              left,
              top,
              Math.max(1, box.right() + pixels(bounds.right() - old.right()) - left),
              Math.max(1, box.bottom() + pixels(bounds.bottom() - old.bottom()) - top));
      return !part.item().isMovable() || part.movesWithParent()
          ? Optional.empty()
          : Optional.of(
              new EditCommand(
                  (bounds.getSize().equals(old.getSize()) ? "Move " : "Resize ")
                      + Titles.of(part.thing()),
                  () -> part.item().place(placed)));
    }

    @Override
    @NonNullByDefault({})
    protected Command getCreateCommand(CreateRequest request) {
      Rectangle bounds = (Rectangle) getConstraintFor(request);
      PixelRect box =
          sceneViewer.toPixels(
              new Rectangle(
                  bounds.x, bounds.y, Math.max(1, bounds.width), Math.max(1, bounds.height)));
      Optional<EditCommand> command =
          sceneViewer
              .scene()
              .create(
                  (EClass) request.getNewObjectType(),
                  request.getSize() == null ? new PixelRect(box.x(), box.y(), 0, 0) : box);
      return command.isPresent() ? command.get() : null;
    }

    private int pixels(int onScreen) {
      return (int) Math.round(onScreen / sceneViewer.scale());
    }
  }
}
