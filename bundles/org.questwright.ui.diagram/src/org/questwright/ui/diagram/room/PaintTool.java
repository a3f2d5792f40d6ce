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
import org.questwright.api.tools.RoomTool;
import org.questwright.edit.PixelRect;
import org.questwright.edit.room.Stroke;
import org.questwright.edit.room.ToolSurface;
import org.questwright.edit.things.ThingLists;
import org.questwright.edit.things.Titles;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.Extension;
import org.questwright.model.game.WalkBehind;
import org.questwright.pathfinding.Point;
import org.questwright.ui.Alerts;

/**
 * Paints the selected area on its mask. The right button, or the eraser, takes areas away. Escape
 * drops a stroke.
 */
final class PaintTool extends AbstractTool {
  /** Which points a tool is given, as its extension says. */
  private enum Gesture {
    FREEHAND,
    SPAN,
    CORNERS,
    CLICK
  }

  /** A stroke that has begun. */
  private record Painting(
      MaskOverlay overlay,
      Optional<EObject> area,
      Stroke stroke,
      ToolSurface surface,
      List<Point> corners) {}

  private final RoomPane pane;
  private final RoomScene scene;
  private final Extension<RoomTool> tool;
  private final Gesture gesture;
  private Optional<Painting> painting = Optional.empty();

  PaintTool(RoomPane pane, RoomScene scene, Extension<RoomTool> tool) {
    this.pane = pane;
    this.scene = scene;
    this.tool = tool;
    gesture =
        Stream.of(Gesture.values())
            .filter(each -> each.name().equalsIgnoreCase(tool.attribute("gesture")))
            .findFirst()
            .orElse(Gesture.CLICK);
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
      painting = begin(tool.attribute("erases").equals("true") || button == 3);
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
    painting.filter(current -> gesture != Gesture.CLICK).ifPresent(this::draw);
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    return gesture != Gesture.CORNERS && button != 2 && finish();
  }

  @Override
  protected boolean handleDoubleClick(int button) {
    return gesture == Gesture.CORNERS && finish();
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

  /**
   * Takes an unfinished polygon off the mask, as a menu or tool outside the canvas may undo or
   * save.
   */
  @Override
  protected boolean handleViewerExited() {
    painting
        .filter(current -> gesture == Gesture.CORNERS)
        .ifPresent(current -> scene.repaintMask(current.overlay(), current.stroke().revert()));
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
    painting.ifPresent(current -> scene.repaintMask(current.overlay(), current.stroke().revert()));
    painting = Optional.empty();
  }

  private Optional<Painting> begin(boolean erasing) {
    return pane.paintedMask()
        .flatMap(
            overlay -> {
              Optional<EObject> area = erasing ? Optional.empty() : pane.paintedArea(overlay);
              BitSet locked = scene.states.areas(scene.room, overlay.source().kind(), true);
              if (!erasing && area.isEmpty()) {
                return Optional.empty();
              }
              Stroke stroke =
                  new Stroke(overlay.source(), area.flatMap(ThingLists::number).orElse(0), locked);
              ToolSurface surface =
                  new ToolSurface(
                      stroke,
                      overlay.source().mask(),
                      pane.brushWidth(),
                      () -> scene.game.pictures().background(scene.room, scene.frame()));
              return Optional.of(new Painting(overlay, area, stroke, surface, new ArrayList<>()));
            });
  }

  private void draw(Painting current) {
    List<Point> corners = current.corners();
    Point here = pixel(current);
    List<Point> points =
        switch (gesture) {
          case FREEHAND -> List.of(corners.set(0, here), here);
          case SPAN -> List.of(corners.get(0), here);
          case CORNERS -> Stream.concat(corners.stream(), Stream.of(here)).toList();
          case CLICK -> List.of(here);
        };
    if (gesture == Gesture.SPAN || gesture == Gesture.CORNERS) {
      scene.repaintMask(current.overlay(), current.stroke().revert());
    }
    try {
      scene.repaintMask(current.overlay(), current.surface().paint(tool, points));
    } catch (InputException e) {
      drop();
      Alerts.failure("Cannot Paint", e);
    }
  }

  private boolean finish() {
    Optional<Painting> ended = painting;
    painting = Optional.empty();
    ended.filter(current -> !current.stroke().touched().isEmpty()).ifPresent(this::commit);
    return ended.isPresent();
  }

  /** A new area joins the room with its first stroke, so that one Undo takes back both. */
  private void commit(Painting ended) {
    PixelRect painted = ended.stroke().touched();
    Optional<EObject> added = ended.area().filter(area -> area.eContainer() == null);
    boolean made =
        scene.game.edit(
            ended.area().map(area -> "Paint " + Titles.of(area)).orElse("Erase"),
            () -> {
              added.ifPresent(area -> ThingLists.insert(scene.room, area));
              ended.stroke().commit(scene.game.draft(), "");
              // Without a baseline a walk-behind covers nothing, and mostly it belongs at its foot.
              if (ended.area().orElse(scene.room) instanceof WalkBehind area
                  && area.getBaseline() == 0) {
                area.setBaseline(ended.overlay().toRoom(painted, scene.extent()).bottom());
              }
            });
    scene.repaintMask(ended.overlay(), painted);
    added.filter(area -> made).ifPresent(pane::reveal);
  }

  private Point pixel(Painting current) {
    return current.overlay().toMask(scene.sceneViewer().pixelAt(getLocation()), scene.extent());
  }
}
