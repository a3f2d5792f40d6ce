package org.questwright.ui.diagram.room;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.draw2d.Cursors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.questwright.edit.Box;
import org.questwright.edit.room.Stroke;
import org.questwright.edit.things.Lists;
import org.questwright.edit.things.Titles;
import org.questwright.engine.path.Point;
import org.questwright.model.game.WalkBehind;
import org.questwright.ui.Icon;

/**
 * Paints the selected area on its mask. The right button, or the eraser, takes areas away. Escape
 * drops a stroke.
 */
final class PaintTool extends AbstractTool {
  /** What a drag paints. */
  enum Shape {
    BRUSH("Brush", Icon.BRUSH),
    LINE("Line", Icon.LINE),
    RECTANGLE("Rectangle", Icon.RECTANGLE),
    POLYGON("Polygon: click its corners, and double-click the last", Icon.POLYGON),
    FILL("Fill", Icon.FILL),
    ERASER("Eraser", Icon.ERASER);

    final String tip;
    final Icon icon;

    Shape(String tip, Icon icon) {
      this.tip = tip;
      this.icon = icon;
    }
  }

  /** A stroke that has begun. */
  private record Painting(
      MaskOverlay overlay, Optional<EObject> area, Stroke stroke, List<Point> corners) {}

  private final RoomPane pane;
  private final RoomScene scene;
  private final Shape shape;
  private Optional<Painting> painting = Optional.empty();

  PaintTool(RoomPane pane, RoomScene scene, Shape shape) {
    this.pane = pane;
    this.scene = scene;
    this.shape = shape;
    setDefaultCursor(Cursors.CROSS);
    setUnloadWhenFinished(false);
  }

  @Override
  protected String getCommandName() {
    return "paint";
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == 2) {
      return false;
    }
    if (painting.isEmpty()) {
      painting = begin(shape == Shape.ERASER || button == 3);
    }
    painting.ifPresent(
        current -> {
          current.corners().add(pixel(current));
          draw(current);
        });
    return true;
  }

  @Override
  protected boolean handleDrag() {
    return handleMove();
  }

  @Override
  protected boolean handleMove() {
    painting.filter(current -> shape != Shape.FILL).ifPresent(this::draw);
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    return shape != Shape.POLYGON && button != 2 && finish();
  }

  @Override
  protected boolean handleDoubleClick(int button) {
    return shape == Shape.POLYGON && finish();
  }

  @Override
  @NonNullByDefault({})
  protected boolean handleKeyDown(KeyEvent event) {
    // A shortcut may undo or save, which must not meet a mask with half a stroke on it.
    if (event.character == SWT.ESC || event.keyCode == SWT.MOD1) {
      drop();
    }
    return event.character == SWT.ESC || event.character == SWT.CR && finish();
  }

  /** The same goes for the menus and tools outside the canvas. */
  @Override
  protected boolean handleViewerExited() {
    painting
        .filter(current -> shape == Shape.POLYGON)
        .ifPresent(current -> scene.touch(current.overlay(), current.stroke().revert()));
    return true;
  }

  @Override
  protected boolean handleFocusLost() {
    drop();
    return true;
  }

  @Override
  public void deactivate() {
    drop();
    super.deactivate();
  }

  /** Takes back a stroke that has not ended. */
  void drop() {
    painting.ifPresent(current -> scene.touch(current.overlay(), current.stroke().revert()));
    painting = Optional.empty();
  }

  private Optional<Painting> begin(boolean erasing) {
    return pane.paintedMask()
        .flatMap(
            overlay -> {
              Optional<EObject> area = erasing ? Optional.empty() : pane.paintedArea(overlay);
              BitSet locked = scene.states.areas(scene.room, overlay.source().kind(), true);
              return !erasing && area.isEmpty()
                  ? Optional.empty()
                  : Optional.of(
                      new Painting(
                          overlay,
                          area,
                          new Stroke(
                              overlay.source(), area.flatMap(Lists::number).orElse(0), locked),
                          new ArrayList<>()));
            });
  }

  private void draw(Painting current) {
    Stroke stroke = current.stroke();
    List<Point> corners = current.corners();
    Point here = pixel(current);
    Box changed =
        switch (shape) {
          case BRUSH, ERASER -> stroke.line(corners.set(0, here), here, pane.brushWidth());
          case LINE -> stroke.revert().union(stroke.line(corners.get(0), here, pane.brushWidth()));
          case RECTANGLE -> stroke.revert().union(stroke.rectangle(corners.get(0), here));
          case POLYGON ->
              stroke
                  .revert()
                  .union(stroke.polygon(Stream.concat(corners.stream(), Stream.of(here)).toList()));
          case FILL -> stroke.fill(here);
        };
    scene.touch(current.overlay(), changed);
  }

  private boolean finish() {
    Optional<Painting> ended = painting;
    painting = Optional.empty();
    ended.ifPresent(
        current -> {
          Box painted = current.stroke().touched();
          scene.game.edit(
              current.area().map(area -> "Paint " + Titles.of(area)).orElse("Erase"),
              () -> {
                current.stroke().commit(scene.game.draft(), "");
                // Without a baseline a walk-behind covers nothing, and mostly it belongs at its
                // foot.
                if (current.area().orElse(scene.room) instanceof WalkBehind area
                    && area.getBaseline() == 0) {
                  area.setBaseline(current.overlay().toRoom(painted, scene.extent()).bottom());
                }
              });
          scene.touch(current.overlay(), painted);
        });
    return ended.isPresent();
  }

  private Point pixel(Painting current) {
    return current.overlay().toMask(scene.stage().pixelAt(getLocation()), scene.extent());
  }
}
