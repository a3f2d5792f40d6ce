package org.questwright.ui.tree;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.questwright.edit.exchange.MediaImport;
import org.questwright.edit.operation.ThingEdits;
import org.questwright.edit.things.ThingKind;
import org.questwright.edit.things.ThingLists;
import org.questwright.edit.things.Titles;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.game.Translation;
import org.questwright.ui.Icon;
import org.questwright.ui.command.FileCommands;
import org.questwright.ui.command.SpriteCommands;
import org.questwright.ui.command.ThingCommands;
import org.questwright.ui.editor.Editors;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.Prompts;
import org.questwright.ui.widget.Tools;

/** What can be done with the selected rows, which are all of one game. */
record RowCommands(OpenGame game, List<Row> rows) {
  static Optional<RowCommands> of(IStructuredSelection selection) {
    return selection.getFirstElement() instanceof Row.InGame first
        ? Optional.of(
            new RowCommands(
                first.game(),
                Stream.of(selection.toArray())
                    .map(Row.class::cast)
                    .filter(row -> row.project().equals(first.project()))
                    .toList()))
        : Optional.empty();
  }

  /** Returns the selected things that are in the same list as the first. */
  List<EObject> things() {
    List<EObject> all =
        rows.stream()
            .flatMap(row -> row instanceof Row.Item item ? Stream.of(item.thing()) : Stream.empty())
            .filter(thing -> thing.eContainer() != null && thing.eContainmentFeature().isMany())
            .toList();
    return all.stream()
        .filter(thing -> ThingLists.containing(thing) == ThingLists.containing(all.get(0)))
        .toList();
  }

  Optional<Row.Shelf> folder() {
    return rows.get(0) instanceof Row.Shelf shelf && !shelf.folder().isEmpty()
        ? Optional.of(shelf)
        : Optional.empty();
  }

  boolean canChange() {
    return folder().isPresent() || !things().isEmpty();
  }

  void rename() {
    folder()
        .ifPresentOrElse(
            shelf -> commands().renameFolder(shelf.kind(), shelf.folder()),
            () -> things().stream().findFirst().ifPresent(commands()::rename));
  }

  void delete() {
    folder()
        .ifPresentOrElse(
            shelf -> commands().deleteFolder(shelf.kind(), shelf.folder()),
            () -> commands().delete(things()));
  }

  void duplicate() {
    commands().copy(things(), Optional.empty());
  }

  void fill(Tools menu) {
    Row row = rows.get(0);
    if (row instanceof Row.Item
        || row instanceof Row.Text
        || row instanceof Row.Shelf shelf && !shelf.listsThings()) {
      menu.add("Open", null, row::open);
    }
    if (row instanceof Row.Item item) {
      offerFor(menu, item.thing());
    }
    menu.separator();
    if ((row instanceof Row.Item ? row.parent().orElse(row) : row) instanceof Row.Shelf shelf) {
      offerNew(menu, shelf);
    }
    menu.separator();
    if (!things().isEmpty()) {
      menu.add("Show Uses", Icon.SEARCH, () -> commands().showUses(things()));
      ThingKind.of(things().get(0))
          .filter(kind -> kind.folders().isPresent())
          .ifPresent(kind -> commands().offerFolders(menu, kind, things()));
      menu.add("Duplicate", null, this::duplicate).setActionDefinitionId(GameTreeView.DUPLICATE);
    }
    if (canChange()) {
      menu.add("Rename…", null, this::rename)
          .setActionDefinitionId(IWorkbenchCommandConstants.FILE_RENAME);
      menu.add("Delete…", Icon.REMOVE, this::delete)
          .setActionDefinitionId(IWorkbenchCommandConstants.EDIT_DELETE);
    }
  }

  private void offerFor(Tools menu, EObject thing) {
    FileCommands files = new FileCommands(game);
    if (thing instanceof GameCharacter character) {
      menu.add(
          "Make Player",
          null,
          () -> game.edit("Make Player", () -> game.model().setPlayer(character)));
      menu.add("Export Character…", Icon.EXPORT, () -> files.exportCharacter(character));

    } else if (thing instanceof Translation translation) {
      menu.add("Update", null, () -> files.updateTranslation(translation));
      menu.add("Export PO File…", Icon.EXPORT, () -> files.exportPo(translation));
      menu.add("Import PO File…", Icon.IMPORT, () -> files.importPo(translation));
    } else if (thing instanceof ScriptModule module) {
      menu.add("Export Script Module…", Icon.EXPORT, () -> files.exportModule(module));
      menu.add(
          "Move Up", null, () -> game.attempt(() -> ThingEdits.reorder(game.draft(), thing, -1)));
      menu.add(
          "Move Down", null, () -> game.attempt(() -> ThingEdits.reorder(game.draft(), thing, 1)));
    }
  }

  private void offerNew(Tools menu, Row.Shelf shelf) {
    FileCommands files = new FileCommands(game);
    String folder = shelf.folder();
    switch (shelf.kind()) {
      case ROOMS, CHARACTERS, INVENTORY, DIALOGS, SCRIPTS, VIEWS, CURSORS ->
          offerNew(menu, shelf.kind().list().getEReferenceType(), folder);
      case GUIS ->
          List.of(Literals.PANEL, Literals.TEXT_WINDOW)
              .forEach(type -> offerNew(menu, type, folder));
      case SPRITES ->
          menu.add(
              "Import Sprites…",
              Icon.IMPORT,
              () ->
                  SpriteCommands.importFiles(game, folder).stream()
                      .findFirst()
                      .ifPresent(sprite -> Editors.show(game, sprite)));
      case FONTS ->
          menu.add(
              "Import Font…",
              Icon.IMPORT,
              () -> files.importFont(GameFactory.eINSTANCE.createFont()));
      case AUDIO ->
          menu.add(
              "Import Audio…",
              Icon.IMPORT,
              () ->
                  files.importAssets(
                      Prompts.files("Import Audio", MediaImport.SOUND_ENDINGS), folder));
      case TRANSLATIONS -> menu.add("New Translation…", Icon.ADD, files::addTranslation);
      case AUDIO_TYPES, VARIABLES, PROPERTIES, WORDS, MESSAGES, PALETTE -> {}
    }
    if (shelf.kind() == ThingKind.CHARACTERS) {
      menu.add("Import Character…", Icon.IMPORT, files::importCharacter);
    } else if (shelf.kind() == ThingKind.SCRIPTS) {
      menu.add("Import Script Module…", Icon.IMPORT, files::importModule);
    }
    if (shelf.listsThings() && shelf.kind().folders().isPresent()) {
      menu.add("New Folder…", Icon.FOLDER, () -> commands().addFolder(shelf.kind(), folder));
    }
  }

  private void offerNew(Tools menu, EClass type, String folder) {
    menu.add(
        "New " + Titles.ofType(type) + (type == Literals.ROOM ? "" : "…"),
        Icon.ADD,
        () -> commands().add(type, folder));
  }

  private ThingCommands commands() {
    return new ThingCommands(game);
  }
}
