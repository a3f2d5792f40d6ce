package org.questwright.ui.panes;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.questwright.edit.DraftChange;
import org.questwright.edit.art.ExternalFiles;
import org.questwright.edit.art.GameColors;
import org.questwright.edit.art.PaletteEdits;
import org.questwright.edit.art.PaletteFile;
import org.questwright.edit.things.ThingLists;
import org.questwright.engine.world.Colors;
import org.questwright.media.Palette;
import org.questwright.model.game.PaletteSlot;
import org.questwright.ui.Icon;
import org.questwright.ui.SwtImages;
import org.questwright.ui.editor.Pane;
import org.questwright.ui.editor.PaneSite;
import org.questwright.ui.property.ColorPicker;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.Prompts;
import org.questwright.ui.widget.TileGrid;

/** Edits the 256 slots of the palette. Those that belong to rooms are crossed out. */
final class PalettePane implements Pane {
  private static final int TILE = 30;
  private static final int COLUMNS = 16;

  private final OpenGame game;
  private final PaletteEdits edits;
  private final TileGrid<Integer> grid;
  private Palette colors;

  PalettePane(PaneSite site) {
    game = site.game();
    edits = new PaletteEdits(game.draft());
    colors = Colors.paletteOf(game.model());
    grid = new TileGrid<>(site.body(), new Point(TILE, TILE), COLUMNS, this::paint);
    fill();
    grid.addListener(
        SWT.Selection,
        event -> {
          site.select(
              grid.selection().stream().flatMap(number -> edits.slot(number).stream()).toList());
          site.commands()
              .say(
                  grid.selection().stream()
                      .findFirst()
                      .map(
                          number ->
                              "Slot "
                                  + number
                                  + (edits.slot(number).isPresent() ? "" : " belongs to the rooms"))
                      .orElse(""));
        });
    grid.addListener(SWT.DefaultSelection, event -> mix());
    site.tools().labelled("Set Color…", Icon.PALETTE, this::mix);
    site.tools()
        .labelled(
            "Leave to Rooms", Icon.ROOM, () -> game.attempt(() -> edits.release(grid.selection())));
    site.tools().separator();
    site.tools().labelled("Import…", Icon.IMPORT, this::importFile);
    site.tools()
        .labelled(
            "Export…",
            Icon.EXPORT,
            () ->
                Prompts.export(
                    game, "Export Palette", "palette.pal", progress -> PaletteFile.write(colors)));
    site.commands().on(IWorkbenchCommandConstants.EDIT_SELECT_ALL, grid::selectAll);
  }

  @Override
  public void changed(DraftChange change) {
    colors = Colors.paletteOf(game.model());
    fill();
  }

  @Override
  public void reveal(EObject object) {
    ThingLists.number(object).ifPresent(number -> grid.select(List.of(number)));
  }

  private void fill() {
    grid.show(
        List.of(
            new TileGrid.Group<>(
                GameColors.isIndexed(game.model())
                    ? "Crossed slots take their colors from each room's background."
                    : "Only 8-bit games are drawn with the palette.",
                IntStream.range(0, Palette.SIZE).boxed().toList())),
        "");
  }

  private void paint(GC gc, Integer number, Rectangle bounds) {
    boolean own = edits.slot(number).isPresent();
    gc.setBackground(
        own
            ? SwtImages.color(colors.color(number))
            : SwtImages.between(grid.getBackground(), grid.getForeground(), 10));
    gc.fillRectangle(bounds);
    if (!own) {
      gc.setForeground(SwtImages.between(grid.getBackground(), grid.getForeground(), 35));
      gc.drawLine(bounds.x, bounds.y + TILE - 1, bounds.x + TILE - 1, bounds.y);
    }
  }

  private void mix() {
    List<Integer> slots = grid.selection();
    slots.stream()
        .findFirst()
        .flatMap(first -> ColorPicker.mix(colors.color(first)))
        .ifPresent(
            rgb ->
                game.attempt(
                    () ->
                        edits.set(
                            slots.stream().collect(Collectors.toMap(slot -> slot, slot -> rgb)))));
  }

  /** Replaces the selected slots, or else the game-wide ones, or all if there are none yet. */
  private void importFile() {
    List<Integer> own = game.model().getPalette().stream().map(PaletteSlot::getNumber).toList();
    List<Integer> slots =
        grid.selection().size() > 1
            ? grid.selection()
            : !own.isEmpty() ? own : IntStream.range(0, Palette.SIZE).boxed().toList();
    Prompts.file("Import Palette", List.of("pal", "bmp", "png", "pcx", "gif"))
        .ifPresent(
            file ->
                game.attempt(
                    () ->
                        edits.replace(
                            slots, PaletteFile.read(file.toString(), ExternalFiles.read(file)))));
  }
}
