package org.questwright.ui.property;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.questwright.edit.things.ThingLists;
import org.questwright.model.game.Sprite;
import org.questwright.ui.Icon;
import org.questwright.ui.command.SpriteCommands;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.ActionBuilder;
import org.questwright.ui.widget.SizedDialog;
import org.questwright.ui.widget.SpriteBrowser;
import org.questwright.ui.widget.TileGrid;
import org.questwright.ui.widget.UiThread;

/** Lets the author choose sprites by their pictures, and import more on the way. */
public final class SpritePicker extends SizedDialog {
  private final OpenGame game;
  private final int initial;
  private List<Integer> chosen = List.of();

  private SpritePicker(OpenGame game, String title, int initial) {
    super(title, 860, 600);
    this.game = game;
    this.initial = initial;
  }

  /** Asks for the sprite that a property is to have. Sprite 0 stands for none. */
  public static Optional<Integer> one(OpenGame game, String property, int initial) {
    return many(game, "Choose a Sprite: " + property, initial).stream().findFirst();
  }

  public static List<Integer> many(OpenGame game, String title, int initial) {
    SpritePicker picker = new SpritePicker(game, title, initial);
    return picker.open() == OK ? picker.chosen : List.of();
  }

  @Override
  protected void fill(Composite area) {
    ToolBarManager bar = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    bar.createControl(area);
    SpriteBrowser browser = new SpriteBrowser(area, game);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(browser);
    ActionBuilder tools = new ActionBuilder(bar);
    tools.labelled(
        "Import…",
        Icon.IMPORT,
        () -> browser.reveal(SpriteCommands.importFiles(game, browser.folder())));
    tools.labelled(
        "No Sprite",
        Icon.REMOVE,
        () -> {
          chosen = List.of(0);
          okPressed();
        });
    bar.update(true);
    TileGrid<EObject> grid = browser.grid();
    grid.addListener(
        SWT.Selection,
        event ->
            chosen =
                grid.selection().stream().map(sprite -> ((Sprite) sprite).getNumber()).toList());
    grid.addListener(SWT.DefaultSelection, event -> okPressed());
    UiThread.on(
        grid,
        () -> {
          ThingLists.find(game.model().getSprites(), initial)
              .filter(sprite -> chosen.isEmpty())
              .ifPresent(sprite -> browser.reveal(List.of(sprite)));
          grid.setFocus();
        });
  }
}
