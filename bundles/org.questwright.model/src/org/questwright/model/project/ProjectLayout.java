package org.questwright.model.project;

import org.questwright.model.game.Dialog;
import org.questwright.model.game.Room;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.game.Thing;

/**
 * Gives the paths of the files that belong to a room, script, sprite or other thing in a project.
 */
public final class ProjectLayout {
  /** The file that makes a folder a project. */
  public static final String GAME_FILE = "game.qw";

  /** The ending of every file that holds a part of the model. */
  public static final String MODEL_EXTENSION = ".qw";

  /** The folder of the play-throughs, and their ending. */
  public static final String TESTS = "tests";

  public static final String PLAY_THROUGH = ".play";

  public static final String TRANSLATIONS = "translations";

  /** What is said of a file in that folder that the model does not name. */
  public static final String UNLISTED_TRANSLATION =
      "the game does not list this translation, so players cannot choose it; add a translation of"
          + " this name";

  private ProjectLayout() {}

  /** Tells whether a file is a script, a header or a dialog. */
  public static boolean isScript(String path) {
    return FileNames.hasEnding(path, ".asc") || FileNames.hasEnding(path, ".ash") || isDialog(path);
  }

  public static boolean isDialog(String path) {
    return FileNames.hasEnding(path, ".dialog");
  }

  public static String translation(String name) {
    return TRANSLATIONS + "/" + name + ".trs";
  }

  public static String sprite(int number) {
    return "sprites/" + number + ".png";
  }

  public static String script(ScriptModule module) {
    return "scripts/" + module.getName() + ".asc";
  }

  public static String header(ScriptModule module) {
    return "scripts/" + module.getName() + ".ash";
  }

  /** Returns the text with the dialog's options and script. */
  public static String script(Dialog dialog) {
    return "dialogs/" + stem(dialog) + ".dialog";
  }

  /** Returns the room's script, which a room may be without. */
  public static String script(Room room) {
    return folder(room) + "/" + stem(room) + ".asc";
  }

  public static String background(Room room, int frame) {
    return folder(room) + "/background" + frame + ".png";
  }

  /** Returns a mask's file. Where there is none, the mask is all 0. */
  public static String mask(Room room, MaskKind kind) {
    return folder(room) + "/" + kind.fileStem() + ".png";
  }

  public static String folder(Room room) {
    return "rooms/" + stem(room);
  }

  /** Returns the name of a room's own files, without their endings. */
  public static String stem(Room room) {
    return "room" + room.getNumber();
  }

  /** Returns the name of a thing's own files, without their endings. */
  public static String stem(Thing thing) {
    return thing.getName().matches("\\w+") ? thing.getName() : Integer.toString(thing.getNumber());
  }
}
