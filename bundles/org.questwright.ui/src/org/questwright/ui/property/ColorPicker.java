package org.questwright.ui.property;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.questwright.edit.art.GameColors;
import org.questwright.edit.property.Property;
import org.questwright.engine.world.Colors;
import org.questwright.media.Palette;
import org.questwright.model.game.Game;
import org.questwright.ui.SwtImages;
import org.questwright.ui.widget.Prompts;
import org.questwright.ui.widget.SizedDialog;
import org.questwright.ui.widget.TileGrid;

/**
 * Lets the author choose a colour number: from the palette, or else a fixed colour or any other.
 */
public final class ColorPicker extends SizedDialog {
  private static final int TILE = 24;
  private static final int LEVELS = 6;

  private final Game game;
  private final int lowest;
  private int chosen;

  ColorPicker(Game game, Property property) {
    super("Choose a Color: " + property.label(), 520, 640);
    this.game = game;
    chosen = (Integer) property.value();
    lowest = property.mayFollow() ? -1 : 0;
  }

  /** Asks for any colour, in the system's own dialog. */
  public static Optional<Integer> mix(int rgb) {
    ColorDialog dialog = new ColorDialog(Prompts.shell());
    dialog.setText("Mix a Color");
    dialog.setRGB(SwtImages.color(rgb).getRGB());
    return Optional.ofNullable(dialog.open())
        .map(mixed -> Palette.rgb(mixed.red, mixed.green, mixed.blue));
  }

  Optional<Integer> pick() {
    return open() == OK ? Optional.of(chosen) : Optional.empty();
  }

  @Override
  protected void fill(Composite area) {
    Palette palette = Colors.paletteOf(game);
    boolean indexed = GameColors.isIndexed(game);
    TileGrid<Integer> grid =
        new TileGrid<>(
            area,
            new Point(TILE, TILE),
            16,
            (gc, number, bounds) -> {
              gc.setBackground(
                  SwtImages.color(indexed ? palette.color(number) : Colors.withoutPalette(number)));
              gc.fillRectangle(bounds);
            });
    grabSpace(grid);
    grid.show(
        indexed
            ? List.of(new TileGrid.Group<>("", IntStream.range(0, Palette.SIZE).boxed().toList()))
            : List.of(
                new TileGrid.Group<>(
                    "Fixed colors; 0 often means none",
                    IntStream.range(0, GameColors.FIXED).boxed().toList()),
                new TileGrid.Group<>("Others", cube())),
        "");
    Composite row = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(row);
    new Label(row, SWT.NONE).setText("&Number:");
    Spinner number = new Spinner(row, SWT.BORDER);
    number.setValues(chosen, lowest, indexed ? Palette.SIZE - 1 : 0xFFFF, 0, 1, 16);
    Canvas swatch = new Canvas(row, SWT.BORDER);
    GridDataFactory.swtDefaults().hint(3 * TILE, TILE).applyTo(swatch);
    swatch.addPaintListener(
        event -> {
          if (chosen >= 0) {
            event.gc.setBackground(SwtImages.color(GameColors.argb(game, chosen)));
            event.gc.fillRectangle(swatch.getClientArea());
          }
        });
    Button mix = new Button(row, SWT.PUSH);
    mix.setText("&Mix…");
    mix.addListener(
        SWT.Selection,
        event ->
            mix(GameColors.argb(game, chosen))
                .ifPresent(rgb -> number.setSelection(GameColors.number(game, rgb))));
    number.addModifyListener(
        event -> {
          chosen = number.getSelection();
          swatch.redraw();
        });
    grid.select(List.of(chosen));
    grid.addListener(
        SWT.Selection,
        event -> grid.selection().stream().findFirst().ifPresent(number::setSelection));
    grid.addListener(SWT.DefaultSelection, event -> okPressed());
  }

  private List<Integer> cube() {
    int step = 0xFF / (LEVELS - 1);
    return IntStream.range(1, LEVELS * LEVELS * LEVELS)
        .mapToObj(
            index ->
                GameColors.number(
                    game,
                    Palette.rgb(
                        index / LEVELS / LEVELS * step,
                        index / LEVELS % LEVELS * step,
                        index % LEVELS * step)))
        .toList();
  }
}
