package org.questwright.edit.things;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.FolderKind;
import org.questwright.model.game.Game;
import org.questwright.model.game.GamePackage.Literals;

/**
 * The kinds of thing that a game holds directly, such as rooms and characters, each with its list
 * in the model.
 */
public enum ThingKind {
  ROOMS("Rooms", Literals.GAME__ROOMS, FolderKind.ROOMS),
  CHARACTERS("Characters", Literals.GAME__CHARACTERS, FolderKind.CHARACTERS),
  INVENTORY("Inventory", Literals.GAME__INVENTORY_ITEMS, FolderKind.INVENTORY),
  DIALOGS("Dialogs", Literals.GAME__DIALOGS, FolderKind.DIALOGS),
  SCRIPTS("Scripts", Literals.GAME__SCRIPTS, FolderKind.SCRIPTS),
  GUIS("GUIs", Literals.GAME__GUIS, FolderKind.GUIS),
  VIEWS("Views", Literals.GAME__VIEWS, FolderKind.VIEWS),
  SPRITES("Sprites", Literals.GAME__SPRITES, FolderKind.SPRITES),
  CURSORS("Cursors", Literals.GAME__CURSORS, null),
  FONTS("Fonts", Literals.GAME__FONTS, null),
  AUDIO("Audio", Literals.GAME__AUDIO_CLIPS, FolderKind.AUDIO),
  TRANSLATIONS("Translations", Literals.GAME__TRANSLATIONS, null),
  AUDIO_TYPES("Audio Types", Literals.GAME__AUDIO_TYPES, null),
  VARIABLES("Global Variables", Literals.GAME__GLOBAL_VARIABLES, null),
  PROPERTIES("Custom Properties", Literals.GAME__PROPERTY_DEFINITIONS, null),
  WORDS("Parser Words", Literals.GAME__WORDS, null),
  MESSAGES("Messages", Literals.GAME__MESSAGES, null),
  PALETTE("Palette", Literals.GAME__PALETTE, null);

  private final String title;
  private final EReference list;
  private final Optional<FolderKind> folders;

  ThingKind(String title, EReference list, @Nullable FolderKind folders) {
    this.title = title;
    this.list = list;
    this.folders = folders == null ? Optional.empty() : Optional.of(folders);
  }

  /** Returns the kind of a thing that is in one of a game's own lists. */
  public static Optional<ThingKind> of(EObject thing) {
    return Stream.of(values()).filter(kind -> kind.list == thing.eContainmentFeature()).findFirst();
  }

  public String title() {
    return title;
  }

  public EReference list() {
    return list;
  }

  /** Returns how the model names this kind's folders, if it can have any. */
  public Optional<FolderKind> folders() {
    return folders;
  }

  public List<EObject> in(Game game) {
    return ThingLists.of(game, list);
  }
}
