package org.questwright.ui.panes;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.questwright.edit.DraftChange;
import org.questwright.edit.art.ImageFile;
import org.questwright.edit.things.ThingKind;
import org.questwright.edit.things.ThingLists;
import org.questwright.edit.things.Titles;
import org.questwright.media.Picture;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Sprite;
import org.questwright.model.project.ProjectLayout;
import org.questwright.ui.Alerts;
import org.questwright.ui.Icon;
import org.questwright.ui.command.SpriteCommands;
import org.questwright.ui.command.ThingCommands;
import org.questwright.ui.editor.Pane;
import org.questwright.ui.editor.PaneSite;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.tree.GameTreeView;
import org.questwright.ui.widget.ActionBuilder;
import org.questwright.ui.widget.PictureTransfer;
import org.questwright.ui.widget.Prompts;
import org.questwright.ui.widget.SpriteBrowser;
import org.questwright.ui.widget.TileGrid;
import org.questwright.ui.widget.UiThread;

/** Imports, replaces, files and deletes sprites. */
final class SpritePane implements Pane {
  private final OpenGame game;
  private final ThingCommands things;
  private final SpriteBrowser browser;

  SpritePane(PaneSite site) {
    game = site.game();
    things = new ThingCommands(game);
    browser = new SpriteBrowser(site.body(), game);
    TileGrid<EObject> grid = browser.grid();
    grid.addListener(
        SWT.Selection,
        event -> {
          site.select(grid.selection());
          site.commands().say(first().map(this::describe).orElse(""));
        });
    grid.addListener(SWT.DefaultSelection, event -> paint());
    PictureTransfer.onDrop(grid, files -> add(PictureTransfer.read(game, files)));
    ActionBuilder.contextMenu(grid, this::offerForSprites);
    ActionBuilder.contextMenu(browser.folderTree(), this::offerForFolder);
    site.tools().labelled("Import…", Icon.IMPORT, this::importFiles);
    site.tools()
        .labelled(
            "New Folder…",
            Icon.FOLDER,
            () -> things.addFolder(ThingKind.SPRITES, browser.folder()));
    site.tools().labelled("Go to…", Icon.SEARCH, this::find);
    site.commands()
        .on(IWorkbenchCommandConstants.EDIT_PASTE, () -> add(PictureTransfer.pasted(game)));
    site.commands().on(IWorkbenchCommandConstants.EDIT_SELECT_ALL, grid::selectAll);
    site.commands()
        .on(IWorkbenchCommandConstants.EDIT_DELETE, () -> things.delete(grid.selection()));
    site.commands()
        .on(
            GameTreeView.DUPLICATE,
            () -> browser.reveal(things.copy(grid.selection(), Optional.empty())));
  }

  @Override
  public void changed(DraftChange change) {}

  @Override
  public void reveal(EObject object) {
    UiThread.on(browser, () -> browser.reveal(List.of(object)));
  }

  private void offerForSprites(ActionBuilder menu) {
    List<EObject> selected = browser.grid().selection();
    menu.add("Import…", Icon.IMPORT, this::importFiles);
    menu.add("Paste", null, () -> add(PictureTransfer.pasted(game)))
        .setActionDefinitionId(IWorkbenchCommandConstants.EDIT_PASTE);
    menu.separator();
    first()
        .ifPresent(
            sprite -> {
              String path = ProjectLayout.sprite(sprite.getNumber());
              menu.add(
                  "Replace from File…",
                  null,
                  () ->
                      Prompts.file("Replace Sprite", ImageFile.ENDINGS)
                          .ifPresent(
                              file ->
                                  SpriteCommands.replace(
                                      game, sprite, PictureTransfer.read(game, List.of(file)))));
              menu.add(
                  "Replace from Clipboard…",
                  null,
                  () -> SpriteCommands.replace(game, sprite, PictureTransfer.pasted(game)));
              menu.add("Open in Paint Program", Icon.PALETTE, this::paint);
              menu.add(
                  "Export…",
                  Icon.EXPORT,
                  () ->
                      Prompts.export(
                          game,
                          "Export Sprite",
                          sprite.getNumber() + ".png",
                          progress -> game.draft().files().read(path)));
              menu.separator();
              menu.add("Show Uses", Icon.SEARCH, () -> things.showUses(selected));
              things.offerFolders(menu, ThingKind.SPRITES, selected);
              menu.add("Delete…", Icon.REMOVE, () -> things.delete(selected));
            });
  }

  private void offerForFolder(ActionBuilder menu) {
    String folder = browser.folder();
    menu.add("New Folder…", Icon.FOLDER, () -> things.addFolder(ThingKind.SPRITES, folder));
    if (!folder.isEmpty()) {
      menu.add("Rename…", null, () -> things.renameFolder(ThingKind.SPRITES, folder));
      menu.add("Delete…", Icon.REMOVE, () -> things.deleteFolder(ThingKind.SPRITES, folder));
    }
  }

  private void importFiles() {
    browser.reveal(SpriteCommands.importFiles(game, browser.folder()));
  }

  private void add(List<Picture> pictures) {
    browser.reveal(SpriteCommands.add(game, pictures, browser.folder()));
  }

  private void find() {
    Function<String, Optional<EObject>> lookUp =
        typed ->
            typed.matches("\\d{1,9}")
                ? ThingLists.find(game.model().getSprites(), Integer.parseInt(typed))
                : Optional.empty();
    Prompts.text(
            "Go to Sprite",
            "Number:",
            "",
            typed ->
                lookUp.apply(typed).isPresent()
                    ? Optional.empty()
                    : Optional.of("There is no such sprite."))
        .flatMap(lookUp)
        .ifPresent(this::reveal);
  }

  /** The sprite's own file is opened, so what the program saves shows here. */
  private void paint() {
    first()
        .filter(sprite -> game.save())
        .flatMap(
            sprite ->
                game.ask(
                    () ->
                        game.draft()
                            .files()
                            .folder()
                            .resolve(ProjectLayout.sprite(sprite.getNumber()))))
        .ifPresent(
            file -> {
              if (!Program.launch(file.toString())) {
                Alerts.error(
                    "Open in Paint Program",
                    "This computer has no program for PNG files. The sprite is " + file + ".");
              }
            });
  }

  private String describe(Sprite sprite) {
    try {
      Picture picture = game.pictures().picture(ProjectLayout.sprite(sprite.getNumber()));
      return Titles.of(sprite) + ": " + picture.width() + " × " + picture.height();
    } catch (InputException e) {
      return Alerts.reason(e);
    }
  }

  private Optional<Sprite> first() {
    return browser.grid().selection().stream().findFirst().map(Sprite.class::cast);
  }
}
