package org.questwright.ui.panes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.questwright.edit.DraftChange;
import org.questwright.edit.PixelRect;
import org.questwright.model.game.InventoryItem;
import org.questwright.ui.Icon;
import org.questwright.ui.editor.Pane;
import org.questwright.ui.editor.PaneSite;
import org.questwright.ui.property.SpritePicker;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.PictureCanvas;
import org.questwright.ui.widget.SizedDialog;

/** Shows a cursor, or an inventory item and its cursor. A click sets the cursor's active point. */
final class CursorPane implements Pane {
  private static final int LARGEST_STEP = 12;

  private final List<Runnable> updates = new ArrayList<>();
  private final OpenGame game;
  private final EObject thing;

  CursorPane(PaneSite site, EObject thing) {
    this.thing = thing;
    game = site.game();
    Composite page = new Composite(site.body(), SWT.NONE);
    page.setLayout(new FillLayout());
    EStructuralFeature image = thing.eClass().getEStructuralFeature("image");
    if (thing instanceof InventoryItem) {
      addPicture(page, "In inventory windows", () -> (Integer) thing.eGet(image));
    }
    PictureCanvas pointer =
        addPicture(
            page,
            "As a cursor. Click its active point.",
            () ->
                thing instanceof InventoryItem item && item.getCursorImage() != 0
                    ? item.getCursorImage()
                    : (Integer) thing.eGet(image));
    EStructuralFeature x = thing.eClass().getEStructuralFeature("hotspotX");
    EStructuralFeature y = thing.eClass().getEStructuralFeature("hotspotY");
    pointer.addPaintListener(
        event -> {
          if (!(thing instanceof InventoryItem) || thing.eIsSet(x) || thing.eIsSet(y)) {
            pointer.outline(
                event.gc,
                new PixelRect((Integer) thing.eGet(x) - 2, (Integer) thing.eGet(y), 5, 1));
            pointer.outline(
                event.gc,
                new PixelRect((Integer) thing.eGet(x), (Integer) thing.eGet(y) - 2, 1, 5));
          }
        });
    pointer.addListener(
        SWT.MouseDown,
        event -> {
          Point pixel = pointer.pixelAt(event.x, event.y);
          game.edit(
              "Set Active Point",
              () -> {
                thing.eSet(x, pixel.x);
                thing.eSet(y, pixel.y);
              });
        });
    site.tools()
        .labelled(
            "Choose Picture…",
            Icon.SPRITE,
            () ->
                SpritePicker.one(game, "Image", (Integer) thing.eGet(image))
                    .ifPresent(sprite -> game.edit("Set Image", () -> thing.eSet(image, sprite))));
    updates.forEach(Runnable::run);
  }

  @Override
  public void changed(DraftChange change) {
    if (change.objects().contains(thing) || change.touchesPictures()) {
      updates.forEach(Runnable::run);
    }
  }

  private PictureCanvas addPicture(Composite page, String title, IntSupplier sprite) {
    Composite cell = new Composite(page, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(cell);
    PictureCanvas canvas = new PictureCanvas(cell, LARGEST_STEP);
    SizedDialog.grabSpace(canvas);
    Label caption = new Label(cell, SWT.CENTER);
    caption.setText(title);
    GridDataFactory.fillDefaults().applyTo(caption);
    updates.add(() -> canvas.show(() -> game.pictures().sprite(sprite.getAsInt())));
    return canvas;
  }
}
