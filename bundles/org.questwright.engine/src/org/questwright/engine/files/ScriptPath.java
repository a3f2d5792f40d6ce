package org.questwright.engine.files;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file name from a script that is safe to use on every system.
 *
 * @param steps folder names and then the file's name, none of which leads upwards
 */
record ScriptPath(Place place, List<String> steps) {
  /** The folder that a path starts from. */
  enum Place {
    /** The game's own files, with those that its scripts have written laid over them. */
    GAME,
    /** The game's own files alone, which cannot be written. */
    INSTALLED,
    SAVES,
    DATA,
    /** The one file in which AGS keeps a player's settings. */
    CONFIG
  }

  private static final int MAX_LENGTH = 240;
  private static final Pattern TAG =
      Pattern.compile("\\$(SAVEGAMEDIR|APPDATADIR|INSTALLDIR|MYDOCS|DATA)\\$");

  /** What Windows refuses, or takes for a drive, a stream, a device or another name. */
  private static final Pattern UNSAFE =
      Pattern.compile(
          "(?is).*[\\p{Cntrl}<>:\"|?*].*|.*[."
              + " ]|(con|prn|aux|nul|(com|lpt)[0-9¹²³]|conin\\$|conout\\$) *(\\..*)?");

  /** Returns nothing for a name that is absolute, leads upwards, or is no name at all. */
  static Optional<ScriptPath> parse(String name) {
    if (name.equals("$CONFIGFILE$")) {
      return Optional.of(new ScriptPath(Place.CONFIG, List.of("acsetup.cfg")));
    }
    Matcher tag = TAG.matcher(name);
    boolean tagged = tag.lookingAt();
    if (name.length() > MAX_LENGTH || name.startsWith("/") || name.startsWith("\\")) {
      return Optional.empty();
    }
    List<String> steps =
        Arrays.stream(name.substring(tagged ? tag.end() : 0).split("[/\\\\]"))
            .filter(step -> !step.isEmpty() && !step.equals("."))
            .toList();
    if (steps.stream().anyMatch(UNSAFE.asMatchPredicate())) {
      return Optional.empty();
    }
    Place place =
        switch (tagged ? tag.group(1) : "") {
          case "SAVEGAMEDIR", "MYDOCS" -> Place.SAVES;
          case "APPDATADIR" -> Place.DATA;
          case "INSTALLDIR", "DATA" -> Place.INSTALLED;
          default -> Place.GAME;
        };
    return Optional.of(new ScriptPath(place, steps));
  }

  boolean mayBeOwn() {
    return place == Place.GAME || place == Place.INSTALLED;
  }

  String relative() {
    return String.join("/", steps);
  }
}
