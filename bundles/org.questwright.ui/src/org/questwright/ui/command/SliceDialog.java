package org.questwright.ui.command;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.questwright.edit.PixelRect;
import org.questwright.edit.art.GameColors;
import org.questwright.edit.art.SliceSettings;
import org.questwright.edit.art.Transparency;
import org.questwright.edit.things.Titles;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Picture;
import org.questwright.model.game.Game;
import org.questwright.ui.widget.PictureCanvas;
import org.questwright.ui.widget.SizedDialog;

/** Asks how pictures are sliced into sprites, and previews the slices on the first picture. */
final class SliceDialog extends SizedDialog {
  /** The numbers that the author sets. */
  private enum Measure {
    COLUMNS,
    ROWS,
    LEFT,
    TOP,
    WIDTH,
    HEIGHT,
    GAP
  }

  private final Game game;
  private final List<Picture> pictures;
  private final Picture first;
  private final Map<Measure, Spinner> spinners = new EnumMap<>(Measure.class);
  private Transparency transparency;
  private SliceSettings slicing = SliceSettings.WHOLE;
  private boolean keepsIndices;

  /** Until the author gives the tiles a size, they share the picture evenly. */
  private boolean sized;

  private boolean adjusting;
  private Runnable update = () -> {};

  SliceDialog(String title, Game game, List<Picture> pictures) {
    super(title, 1000, 600);
    this.game = game;
    this.pictures = pictures;
    first = pictures.get(0);
    boolean opaque = Arrays.stream(first.toBitmap().pixels()).allMatch(argb -> argb >>> 24 == 0xFF);
    transparency = opaque ? Transparency.TOP_LEFT : Transparency.AS_IS;
  }

  Optional<SliceSettings> ask() {
    return open() == OK ? Optional.of(slicing) : Optional.empty();
  }

  @Override
  protected void fill(Composite area) {
    ((GridLayout) area.getLayout()).numColumns = 2;
    PictureCanvas canvas = new PictureCanvas(area, 8);
    grabSpace(canvas);
    canvas.addPaintListener(
        event -> slicing.tiles(first).forEach(tile -> canvas.outline(event.gc, tile)));
    followDrags(canvas);
    Composite form = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(form);
    GridDataFactory.fillDefaults().applyTo(form);
    addTransparency(form, canvas);
    for (Measure measure : Measure.values()) {
      addSpinner(form, measure);
    }
    if (GameColors.isIndexed(game) && first instanceof IndexedBitmap) {
      Button keep = new Button(form, SWT.CHECK);
      keep.setText("&Keep the file's palette indices");
      GridDataFactory.fillDefaults().span(2, 1).applyTo(keep);
      keep.addListener(
          SWT.Selection,
          event -> {
            keepsIndices = keep.getSelection();
            update.run();
          });
    }
    Label summary = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(summary);
    update =
        () -> {
          measure();
          summary.setText(
              Titles.count(
                      pictures.stream().mapToInt(picture -> slicing.tiles(picture).size()).sum(),
                      "sprite")
                  + " from "
                  + Titles.count(pictures.size(), "picture")
                  + ". Drag on the picture to choose a region, or the first tile.");
          canvas.redraw();
        };
    update.run();
    spinners.get(Measure.COLUMNS).setFocus();
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(OK).setText("Import");
  }

  private void addTransparency(Composite form, PictureCanvas canvas) {
    new Label(form, SWT.NONE).setText("Transparent:");
    Combo choice = new Combo(form, SWT.READ_ONLY);
    Stream.of(Transparency.values()).map(Transparency::title).forEach(choice::add);
    choice.select(transparency.ordinal());
    canvas.show(() -> transparency.apply(first));
    choice.addModifyListener(
        event -> {
          transparency = Transparency.values()[choice.getSelectionIndex()];
          canvas.show(() -> transparency.apply(first));
          update.run();
        });
  }

  private void addSpinner(Composite form, Measure measure) {
    new Label(form, SWT.NONE).setText(Titles.words(measure.name().toLowerCase(Locale.ROOT)) + ":");
    Spinner spinner = new Spinner(form, SWT.BORDER);
    GridDataFactory.fillDefaults().applyTo(spinner);
    int least = measure == Measure.LEFT || measure == Measure.TOP || measure == Measure.GAP ? 0 : 1;
    spinner.setValues(least, least, Math.max(2, Math.max(first.width(), first.height())), 0, 1, 8);
    spinner.addModifyListener(
        event -> {
          if (!adjusting) {
            sized |= measure == Measure.WIDTH || measure == Measure.HEIGHT;
            update.run();
          }
        });
    spinners.put(measure, spinner);
  }

  private void followDrags(PictureCanvas canvas) {
    Point start = new Point(0, 0);
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          start.x = event.x;
          start.y = event.y;
        });
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          if ((event.stateMask & SWT.BUTTON1) != 0) {
            Point from = canvas.pixelAt(start.x, start.y);
            Point to = canvas.pixelAt(event.x, event.y);
            PixelRect box = PixelRect.spanning(from.x, from.y, to.x, to.y);
            sized = true;
            adjust(
                Map.of(
                    Measure.LEFT,
                    box.x(),
                    Measure.TOP,
                    box.y(),
                    Measure.WIDTH,
                    box.width(),
                    Measure.HEIGHT,
                    box.height()));
            update.run();
          }
        });
  }

  private void measure() {
    int gap = get(Measure.GAP);
    if (!sized) {
      adjust(
          Map.of(
              Measure.WIDTH,
              (first.width() - get(Measure.LEFT) + gap) / get(Measure.COLUMNS) - gap,
              Measure.HEIGHT,
              (first.height() - get(Measure.TOP) + gap) / get(Measure.ROWS) - gap));
    }
    PixelRect tile =
        new PixelRect(get(Measure.LEFT), get(Measure.TOP), get(Measure.WIDTH), get(Measure.HEIGHT));
    slicing =
        new SliceSettings(
            transparency,
            tile.equals(new PixelRect(0, 0, first.width(), first.height()))
                ? PixelRect.EMPTY
                : tile,
            get(Measure.COLUMNS),
            get(Measure.ROWS),
            gap,
            keepsIndices);
  }

  private void adjust(Map<Measure, Integer> values) {
    adjusting = true;
    values.forEach((measure, value) -> spinners.get(measure).setSelection(value));
    adjusting = false;
  }

  private int get(Measure measure) {
    return spinners.get(measure).getSelection();
  }
}
