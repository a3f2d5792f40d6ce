package org.questwright.ui.map;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.questwright.edit.map.ExitFinder;
import org.questwright.model.game.Room;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.SizedDialog;

/** Shows a game's rooms with the exits that their scripts name. */
public final class RoomMapDialog extends SizedDialog {
  private final OpenGame game;
  private final List<RoomMap.Way> ways;

  private RoomMapDialog(OpenGame game, List<ExitFinder.Exit> exits) {
    super("Map of Rooms", 1320, 960);
    this.game = game;
    ways =
        exits.stream()
            .map(exit -> new RoomMap.Way(exit.from(), exit.to(), exit.place().toString()))
            .toList();
  }

  public static void show(OpenGame game) {
    game.<List<ExitFinder.Exit>>work(
            "Map of Rooms", progress -> ExitFinder.in(game.draft().project()))
        .ifPresent(exits -> new RoomMapDialog(game, exits).open());
  }

  @Override
  protected void fill(Composite area) {
    RoomMap map = new RoomMap(area, this::close);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(map);
    Set<Integer> all =
        game.model().getRooms().stream().map(Room::getNumber).collect(Collectors.toSet());
    map.addListener(SWT.Resize, event -> map.show(game, ways, all));
    new Label(area, SWT.NONE)
        .setText(
            "An arrow is a change of room in a room's script, or a door in a table. Double-click a"
                + " room to open it.");
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "Close", true);
  }
}
