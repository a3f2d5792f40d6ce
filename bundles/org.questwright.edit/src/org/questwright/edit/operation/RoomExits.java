package org.questwright.edit.operation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.questwright.edit.Draft;
import org.questwright.edit.room.AreaEdits;
import org.questwright.edit.room.RoomMask;
import org.questwright.edit.room.Stroke;
import org.questwright.edit.script.EventHandlers;
import org.questwright.edit.script.MultiFileEdit;
import org.questwright.edit.script.ScriptText;
import org.questwright.edit.things.ThingLists;
import org.questwright.engine.jvm.ProjectAssets;
import org.questwright.engine.world.Screen;
import org.questwright.media.Bitmap;
import org.questwright.media.Mask;
import org.questwright.media.Picture;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.game.Region;
import org.questwright.model.game.Room;
import org.questwright.model.game.Settings;
import org.questwright.model.project.MaskKind;
import org.questwright.model.project.ProjectLayout;
import org.questwright.pathfinding.Point;
import org.questwright.script.source.Source;
import org.questwright.script.source.Span;

/** Writes the scripts by which the player goes from one room to another. */
public final class RoomExits {

  /** Half the sides of a new exit's region, in parts of the screen's width. */
  private static final int PARTS_ACROSS = 32;

  private RoomExits() {}

  /**
   * Makes a click on a hotspot or object, or a step onto a region, lead to a room. Returns the new
   * line.
   */
  public static Location addTo(Draft draft, EObject thing, Room target) throws InputException {
    List<Location> written = new ArrayList<>();
    String call =
        "player.ChangeRoom("
            + (target.getName().isEmpty() ? target.getNumber() : target.getName())
            + arrivalIn(draft, target).map(point -> ", " + point.x() + ", " + point.y()).orElse("")
            + ");";
    draft.edit(
        "Make Exit",
        () -> {
          Location body =
              EventHandlers.ensureHandler(
                  draft,
                  thing,
                  thing instanceof Region
                      ? Literals.REGION__ON_WALK_ONTO
                      : Literals.SCENERY__ON_ANY_CLICK);
          Source source = ScriptText.read(draft, body.file()).source();
          Span line = source.line(body.line());
          boolean inLine = body.length() > 0;
          Span place =
              inLine
                  ? source.spanOf(body).after()
                  : line.text().isBlank() ? line : new Span(source, line.start(), line.start());
          new MultiFileEdit()
              .replace(
                  place,
                  "  "
                      + call
                      + (inLine || line.text().isBlank() ? "" : ScriptText.lineEnd(source.text())))
              .applyTo(draft);
          written.add(new Location(body.file(), body.line(), 0, 0));
        });
    return written.get(0);
  }

  /**
   * Paints a new region around a pixel of a room, and makes it lead to another room. Returns the
   * region.
   */
  public static EObject addAt(Draft draft, Room room, Point pixel, Room target)
      throws InputException {
    List<EObject> made = new ArrayList<>();
    RoomMask regions = RoomMask.of(draft, room, MaskKind.REGIONS);
    Bitmap background = backgroundOf(draft, room);
    Point middle =
        new Point(
            pixel.x() * regions.mask().width() / background.width(),
            pixel.y() * regions.mask().height() / background.height());
    int reach =
        Math.max(
            2,
            draft.game().getSettings().getWidth()
                * regions.mask().width()
                / background.width()
                / PARTS_ACROSS);
    draft.edit(
        "Make Exit",
        () -> {
          made.add(AreaEdits.add(draft, regions));
          Stroke stroke =
              new Stroke(regions, ThingLists.number(made.get(0)).orElseThrow(), new BitSet());
          stroke.rectangle(
              new Point(middle.x() - reach, middle.y() - reach / 2),
              new Point(middle.x() + reach, middle.y() + reach / 2));
          stroke.commit(draft, "Make Exit");
          addTo(draft, made.get(0), target);
        });
    return made.get(0);
  }

  /**
   * Returns the point that is nearest to the middle of a room's walkable areas, and on no region,
   * in a script's units.
   */
  private static Optional<Point> arrivalIn(Draft draft, Room room) throws InputException {
    Mask ground = RoomMask.of(draft, room, MaskKind.WALKABLE_AREAS).mask();
    Mask regions = RoomMask.of(draft, room, MaskKind.REGIONS).mask();
    int width = ground.width();
    int[] free =
        IntStream.range(0, width * ground.height())
            .filter(
                at ->
                    ground.get(at % width, at / width) != 0
                        && regions.get(at % width, at / width) == 0)
            .toArray();
    double x = IntStream.of(free).map(at -> at % width).average().orElse(0);
    double y = IntStream.of(free).map(at -> at / width).average().orElse(0);
    Bitmap background = backgroundOf(draft, room);
    Settings settings = draft.game().getSettings();
    int unit = settings.isLowResCoordinates() ? Screen.detailOf(settings) : 1;
    return IntStream.of(free)
        .boxed()
        .min(Comparator.comparingDouble(at -> Math.hypot(at % width - x, at / width - y)))
        .map(
            at ->
                new Point(
                    at % width * background.width() / width / unit,
                    at / width * background.height() / ground.height() / unit));
  }

  private static Bitmap backgroundOf(Draft draft, Room room) throws InputException {
    Picture picture = new ProjectAssets(draft.files()).picture(ProjectLayout.background(room, 0));
    Settings settings = draft.game().getSettings();
    return picture
        .resized(
            Screen.fitted(settings, picture.width(), room.getResolution()),
            Screen.fitted(settings, picture.height(), room.getResolution()))
        .toBitmap();
  }
}
