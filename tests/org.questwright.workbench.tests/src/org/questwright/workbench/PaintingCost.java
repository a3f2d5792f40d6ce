package org.questwright.workbench;

import static org.junit.Assert.assertFalse;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.swt.SWT;
import org.questwright.edit.operation.ThingEdits;
import org.questwright.edit.things.Titles;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.game.Room;
import org.questwright.ui.diagram.room.RoomPane;
import org.questwright.ui.editor.Editors;
import org.questwright.ui.session.OpenGame;

/**
 * What it costs to paint in a new room of 1920x1080.
 *
 * @param largestRedrawn the largest share of the canvas that any one move of the brush had painted
 *     again
 */
record PaintingCost(double largestRedrawn) {
  static PaintingCost on(OpenGame game) {
    Ui.run(
        () ->
            game.edit(
                "Large Room",
                () -> {
                  game.model().getSettings().setWidth(1920);
                  game.model().getSettings().setHeight(1080);
                  ThingEdits.add(game.draft(), game.model(), Literals.ROOM);
                }));
    Room room = game.model().getRooms().get(game.model().getRooms().size() - 1);
    Ui.run(() -> Editors.show(game, room));
    Author.awaitEditor(Titles.of(room));
    Author.layer("Regions");
    Author.tool("Brush");
    RealInput.drag(Author.pixel(100, 100), Author.pixel(200, 100));
    Ui.until("the first stroke", () -> game.draft().undoLabel().orElseThrow().startsWith("Paint"));
    RealInput.pause(Duration.ofSeconds(1));

    FigureCanvas canvas =
        Ui.get(() -> Author.pane(RoomPane.class).sceneViewer().diagram().canvas());
    List<Double> shares = new CopyOnWriteArrayList<>();
    Ui.run(
        () ->
            canvas.addListener(
                SWT.Paint,
                event ->
                    shares.add(
                        (double) event.width
                            * event.height
                            / canvas.getSize().x
                            / canvas.getSize().y)));
    RealInput.drag(Author.pixel(900, 500), Author.pixel(1020, 560));
    RealInput.keys("ctrl+z");
    Ui.until("the undo", () -> game.draft().redoLabel().isPresent());
    assertFalse(shares.isEmpty());
    return new PaintingCost(Collections.max(shares));
  }
}
