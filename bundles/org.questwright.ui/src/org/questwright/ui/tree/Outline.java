package org.questwright.ui.tree;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.core.resources.IProject;
import org.eclipse.emf.ecore.EObject;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.Filed;
import org.questwright.model.game.Game;
import org.questwright.model.game.Gui;
import org.questwright.model.game.Interactive;
import org.questwright.model.game.Panel;
import org.questwright.model.game.Room;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.game.Thing;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectFiles;
import org.questwright.model.project.ProjectLayout;
import org.questwright.model.project.ProjectReader;
import org.questwright.model.store.Origin;
import org.questwright.ui.Icon;
import org.questwright.ui.workspace.Games;

/** Arranges a game's things by kind and folder, each with the place that it opens. */
final class Outline {
  private final Project read;
  private final Game game;
  private final ProjectFiles files;
  private final Node root;

  private Outline(IProject project, Project read) {
    this.read = read;
    game = read.game();
    files = read.files();
    String title = game.getSettings() == null ? "" : game.getSettings().getTitle();
    root =
        title.isBlank()
            ? new Node(project, project.getName())
            : new Node(project, title).detail("(" + project.getName() + ")");
  }

  /** Reads a game. One that cannot be read is a bare row, and its builder reports why. */
  static Node of(IProject project) {
    try {
      return new Outline(project, ProjectReader.read(Games.folder(project)).project()).fill();
    } catch (InputException e) {
      return new Node(project, project.getName()).detail("cannot be read");
    }
  }

  private Node fill() {
    root.depicts(new Subject(read, game));
    root.add(Icon.SETTINGS, "Settings").opens(ProjectLayout.GAME_FILE);
    kind("Rooms", Icon.ROOM, game.getRooms(), this::room);
    kind(
        "Characters",
        Icon.CHARACTER,
        game.getCharacters(),
        (in, it) -> inOwnFile(in, Icon.CHARACTER, it));
    kind(
        "Inventory",
        Icon.INVENTORY,
        game.getInventoryItems(),
        (in, it) -> inOwnFile(in, Icon.INVENTORY, it));
    kind("Dialogs", Icon.DIALOG, game.getDialogs(), this::dialog);
    kind("Scripts", Icon.SCRIPT, game.getScripts(), this::module);
    kind("GUIs", Icon.GUI, game.getGuis(), this::gui);
    kind("Views", Icon.VIEW, game.getViews(), (in, it) -> inOwnFile(in, Icon.VIEW, it));
    kind(
        "Sprites",
        Icon.SPRITE,
        game.getSprites(),
        (in, it) ->
            in.add(Icon.SPRITE, "Sprite " + it.getNumber())
                .opens(Origin.of(it))
                .depicts(new Subject(read, it)));
    kind("Cursors", Icon.CURSOR, game.getCursors(), (in, it) -> thing(in, Icon.CURSOR, it));
    kind("Fonts", Icon.FONT, game.getFonts(), (in, it) -> thing(in, Icon.FONT, it));
    kind("Audio", Icon.AUDIO, game.getAudioClips(), (in, it) -> inOwnFile(in, Icon.AUDIO, it));
    kind(
        "Global Variables",
        Icon.VARIABLE,
        game.getGlobalVariables(),
        (in, it) -> in.add(Icon.VARIABLE, it.getName()).detail(it.getType()).opens(Origin.of(it)));
    kind(
        "Translations",
        Icon.TRANSLATION,
        game.getTranslations(),
        (in, it) -> in.add(Icon.TRANSLATION, it.getName()).opens(it.getFile()));
    list("Parser Words", Icon.WORDS, game.getWords());
    list("Palette", Icon.PALETTE, game.getPalette());
    return root;
  }

  private <T extends EObject> void kind(
      String name, Icon icon, List<T> things, BiConsumer<Node, T> row) {
    Node kind = root.add(icon, name).detail(Integer.toString(things.size()));
    // Folders first, as in a file manager.
    things.forEach(thing -> folderOf(kind, thing));
    things.forEach(thing -> row.accept(folderOf(kind, thing), thing));
  }

  private static Node folderOf(Node kind, EObject thing) {
    return thing instanceof Filed filed ? kind.folder(filed.getFolder()) : kind;
  }

  /** Adds one row for things that are too small to have a row each. */
  private void list(String name, Icon icon, List<? extends EObject> entries) {
    if (!entries.isEmpty()) {
      root.add(icon, name).opens(Origin.of(entries.get(0)).file());
    }
  }

  private void room(Node in, Room room) {
    String definition = Origin.of(room).file();
    Node node =
        in.add(Icon.ROOM, "Room " + room.getNumber())
            .detail(room.getDescription())
            .depicts(new Subject(read, room));
    String script = ProjectLayout.script(room);
    node.opens(files.exists(script) ? script : definition);
    if (files.exists(script)) {
      node.add(Icon.SCRIPT, "Script").opens(script);
    }
    node.add(Icon.SETTINGS, "Properties").opens(definition);
    room.getObjects().forEach(object -> thing(node, Icon.OBJECT, object));
    room.getHotspots().forEach(hotspot -> thing(node, Icon.HOTSPOT, hotspot));
  }

  private void dialog(Node in, Dialog dialog) {
    Node node = thing(in, Icon.DIALOG, dialog).opens(ProjectLayout.script(dialog));
    node.add(Icon.SETTINGS, "Properties").opens(Origin.of(dialog).file());
  }

  private void module(Node in, ScriptModule module) {
    if (files.exists(ProjectLayout.header(module))) {
      in.add(Icon.HEADER, module.getName() + ".ash").opens(ProjectLayout.header(module));
    }
    in.add(Icon.SCRIPT, module.getName() + ".asc").opens(ProjectLayout.script(module));
  }

  private void gui(Node in, Gui gui) {
    Node node = inOwnFile(in, Icon.GUI, gui);
    if (gui instanceof Panel panel) {
      panel
          .getControls()
          .forEach(control -> thing(node, Icon.GUI, control).detail(control.eClass().getName()));
    }
  }

  private Node inOwnFile(Node in, Icon icon, Thing thing) {
    return thing(in, icon, thing).opens(Origin.of(thing).file());
  }

  private Node thing(Node in, Icon icon, Thing thing) {
    String label = thing.getName().isEmpty() ? "No. " + thing.getNumber() : thing.getName();
    String detail = thing instanceof Interactive described ? described.getDescription() : "";
    return in.add(icon, label)
        .detail(detail)
        .opens(Origin.of(thing))
        .depicts(new Subject(read, thing));
  }
}
