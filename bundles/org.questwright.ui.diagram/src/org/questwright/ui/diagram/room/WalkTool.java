package org.questwright.ui.diagram.room;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.questwright.edit.PixelRect;
import org.questwright.edit.room.WalkPreview;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.project.MaskKind;
import org.questwright.pathfinding.Point;
import org.questwright.ui.SwtImages;
import org.questwright.ui.diagram.gef.SelectionFeedback;
import org.questwright.ui.diagram.scene.SceneViewer;

/**
 * Shows the player character under the cursor at its size there, with the way that it would walk. A
 * click sets the start.
 */
final class WalkTool extends AbstractTool {
  private static final int FAINT = 110;

  private final RoomScene scene;
  private final Consumer<String> status;
  private Optional<WalkPreview> preview = Optional.empty();
  private Optional<Point> start = Optional.empty();

  WalkTool(RoomScene scene, Consumer<String> status) {
    this.scene = scene;
    this.status = status;
    setDefaultCursor(Cursors.CROSS);
    GameCharacter player = scene.game.model().getPlayer();
    if (player != null && player.getRoom() == scene.room.getNumber()) {
      start = Optional.of(new Point(player.getX(), player.getY()));
    }
  }

  @Override
  protected String getCommandName() {
    return "walk";
  }

  /** Takes the walkable areas anew at the next move. */
  void forget() {
    preview = Optional.empty();
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == 1) {
      start = Optional.of(scene.sceneViewer().pixelAt(getLocation()));
    }
    return handleMove();
  }

  @Override
  protected boolean handleMove() {
    PixelRect room = scene.extent();
    preview =
        preview.or(
            () ->
                scene
                    .overlay(MaskKind.WALKABLE_AREAS)
                    .map(
                        overlay -> new WalkPreview(overlay.source(), room.width(), room.height())));
    preview.ifPresent(
        walk -> {
          Point here = scene.sceneViewer().pixelAt(getLocation());
          List<Point> path = start.map(from -> walk.path(from, here)).orElse(List.of());
          boolean arrives = start.isEmpty() || walk.arrives(start.get(), path, here);
          status.accept(
              "%d, %d: %s"
                  .formatted(
                      here.x(),
                      here.y(),
                      !walk.isWalkable(here)
                          ? "not walkable"
                          : "scale "
                              + walk.scale(here)
                              + "%"
                              + (arrives ? "" : ", cut off from the start")));
          show(graphics -> paint(graphics, path, here, walk));
        });
    return true;
  }

  @Override
  protected boolean handleViewerExited() {
    show(graphics -> {});
    return true;
  }

  @Override
  public void deactivate() {
    show(graphics -> {});
    super.deactivate();
  }

  private void show(Consumer<Graphics> painter) {
    scene.feedback(painter);

    scene.sceneViewer().diagram().canvas().redraw();
  }

  private void paint(Graphics graphics, List<Point> path, Point here, WalkPreview walk) {
    PointList line = new PointList();
    path.forEach(
        corner ->
            line.addPoint(
                scene
                    .sceneViewer()
                    .toScreen(new PixelRect(corner.x(), corner.y(), 1, 1))
                    .getCenter()));
    graphics.setAntialias(SWT.ON);
    graphics.setLineWidth(4);
    graphics.setForegroundColor(ColorConstants.black);
    graphics.drawPolyline(line);
    graphics.setLineWidth(2);
    graphics.setForegroundColor(SwtImages.color(SelectionFeedback.SELECTED));
    graphics.drawPolyline(line);
    GameCharacter player = scene.game.model().getPlayer();
    if (player != null) {
      RoomScene.SpriteImage spriteImage = scene.spriteImage(player);
      int percent = player.isScaledByArea() ? walk.scale(here) : 100;
      int width = spriteImage.picture().width() * percent / 100;
      int height = spriteImage.picture().height() * percent / 100;
      graphics.setAlpha(walk.isWalkable(here) ? 255 : FAINT);
      SceneViewer.draw(
          graphics,
          spriteImage.image(),
          scene
              .sceneViewer()
              .toScreen(new PixelRect(here.x() - width / 2, here.y() - height, width, height)));
    }
  }
}
