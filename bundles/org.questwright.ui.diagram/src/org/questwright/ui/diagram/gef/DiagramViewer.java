package org.questwright.ui.diagram.gef;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.RootEditPart;
import org.eclipse.gef.tools.PanningSelectionTool;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.questwright.ui.Icon;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.ActionBuilder;

/**
 * A GEF viewer on a game's draft, which pans with the middle button and zooms with Ctrl and the
 * wheel.
 */
public final class DiagramViewer {
  /** An edit part that stands for a thing of the game. */
  public interface OfThing {
    EObject thing();
  }

  private final ScrollingGraphicalViewer viewer = new ScrollingGraphicalViewer();
  private final EditDomain domain = new EditDomain();
  private final FigureCanvas canvas;

  /**
   * Makes the viewer, without contents.
   *
   * @param zoom is told to zoom in or out by a step, around a point of the canvas
   */
  public DiagramViewer(
      Composite parent, OpenGame game, RootEditPart root, BiConsumer<Integer, Point> zoom) {
    canvas = (FigureCanvas) viewer.createControl(parent);
    // Scroll bars that show only on hover would hide that there is more to see.
    canvas.setScrollbarsMode(SWT.NONE);
    viewer.setRootEditPart(root);
    domain.setCommandStack(EditCommand.stack(game));
    domain.setDefaultTool(new PanningSelectionTool());
    domain.addViewer(viewer);
    domain.loadDefaultTool();
    canvas.addListener(
        SWT.MouseWheel,
        event -> {
          if ((event.stateMask & SWT.MOD1) != 0 && event.count != 0) {
            event.doit = false;
            zoom.accept(Integer.signum(event.count), new Point(event.x, event.y));
          }
        });
    panWithMiddleButton();
  }

  public GraphicalViewer viewer() {
    return viewer;
  }

  public EditDomain domain() {
    return domain;
  }

  public FigureCanvas canvas() {
    return canvas;
  }

  /** Returns the selected parts of a type. The last is the one that was selected last. */
  public <T> List<T> selected(Class<T> type) {
    return Stream.of(viewer.getSelectedEditParts().toArray())
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  public List<EObject> selectedThings() {
    return selected(OfThing.class).stream().map(OfThing::thing).distinct().toList();
  }

  /** Selects the parts of some models, and scrolls to the first. */
  public void select(List<?> models) {
    List<GraphicalEditPart> parts = models.stream().flatMap(model -> part(model).stream()).toList();
    viewer.setSelection(new StructuredSelection(parts));
    viewer.flush();
    parts.stream().findFirst().ifPresent(viewer::reveal);
  }

  public Optional<GraphicalEditPart> part(@Nullable Object model) {
    return Optional.ofNullable((GraphicalEditPart) viewer.getEditPartRegistry().get(model));
  }

  /** Adds the buttons that zoom. */
  public void offerZoom(ActionBuilder tools, BiConsumer<Integer, Point> zoom, Runnable fit) {
    tools.add("Zoom Out (Ctrl+wheel)", Icon.ZOOM_OUT, () -> zoom.accept(-1, middle()));
    tools.add("Zoom In (Ctrl+wheel)", Icon.ZOOM_IN, () -> zoom.accept(1, middle()));
    tools.add("Zoom to Fit", Icon.ZOOM_FIT, fit);
  }

  /** Brings a part and all within it up to date. */
  public static void refresh(EditPart part) {
    part.refresh();
    Stream.of(part.getChildren().toArray()).forEach(child -> refresh((EditPart) child));
  }

  private Point middle() {
    return new Point(canvas.getClientArea().width / 2, canvas.getClientArea().height / 2);
  }

  private void panWithMiddleButton() {
    Point grabbed = new Point();
    canvas.addListener(SWT.MouseDown, event -> grabbed.setLocation(scrolled(event)));
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          if ((event.stateMask & SWT.BUTTON2) != 0) {
            canvas.getViewport().setViewLocation(grabbed.x - event.x, grabbed.y - event.y);
          }
        });
  }

  private Point scrolled(Event event) {
    return canvas.getViewport().getViewLocation().getTranslated(event.x, event.y);
  }
}
