package org.questwright.ags.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.ags.source.AgfElement;
import org.questwright.ags.source.AgsFolder;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;

/** Copies the files that scripts open: voices, videos, data folders and whatever a script names. */
final class DataImport {
  /** Where authors put what is to lie beside the compiled game. */
  private static final List<String> BESIDE_GAME =
      List.of("", "Compiled/Data", "Compiled/Windows", "Compiled");

  private static final Pattern NAMED =
      Pattern.compile(
          "\"(?:\\$(?:INSTALLDIR|DATA)\\$[/\\\\]*)?([^\"$*?:%\\n]{1,240}\\.\\w{1,8})\"");
  private static final Pattern VIDEO = Pattern.compile("(?i).*\\.(ogv|flc|fli)");
  private static final Pattern FOREIGN_VIDEO = Pattern.compile("(?i).*\\.(avi|mpe?g|wmv|mp4)");
  private static final Pattern BUILT =
      Pattern.compile("(?i).*(\\.(exe|dll|ags|vox|tra)|acsetup\\.cfg)");

  /** Ends a walk through folders that link to each other. */
  private static final int MAX_DEPTH = 16;

  private final ImportContext context;
  private final AgsFolder source;

  private DataImport(ImportContext context) {
    this.context = context;
    source = context.source();
  }

  static void run(ImportContext context) throws InputException {
    DataImport data = new DataImport(context);
    for (String file : data.filesBelow("Speech", 1)) {
      data.copy(file, file.toLowerCase(Locale.ROOT));
    }
    for (String folder : BESIDE_GAME) {
      for (String file : data.source.filesIn(folder)) {
        if (VIDEO.matcher(file).matches()) {
          data.copy(file, videoPath(file.substring(file.lastIndexOf('/') + 1)));
        }
      }
    }
    data.folders(context.section("Settings").child("CustomDataDir"));
    for (String script : context.scripts()) {
      data.namedIn(script);
    }
  }

  private void folders(AgfElement list) throws InputException {
    for (String named : list.text().split(",")) {
      String folder = named.strip();
      // AGS refuses the project's own folder too.
      List<String> files = folder.matches("[./\\\\]*") ? List.of() : filesBelow(folder, MAX_DEPTH);
      if (files.isEmpty() && !folder.isEmpty()) {
        context.warn(
            list.location(),
            "the data folder %s is empty or not in the project; copy it into data/"
                .formatted(folder));
      }
      for (String file : files) {
        copy(file, "data/" + file);
      }
    }
  }

  private void namedIn(String script) throws InputException {
    List<String> lines = context.target().readText(script).lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      Matcher named = NAMED.matcher(lines.get(line));
      while (named.find()) {
        String name = named.group(1).replaceAll("[/\\\\]+", "/");
        if (FOREIGN_VIDEO.matcher(name).matches()) {
          String theora = videoPath(name.replaceFirst("\\w+$", "ogv"));
          if (!name.contains("..") && !context.target().exists(theora)) {
            context.warn(
                new Location(script, line + 1, 0, 0),
                "%s cannot be played; convert it to Ogg Theora, as %s".formatted(name, theora));
          }
        } else if (name.equalsIgnoreCase(SetupImport.CONFIG_FILE)) {
          SetupImport.writeConfig(context);
        } else if (!BUILT.matcher(name).matches()) {
          copyNamed(name);
        }
      }
    }
  }

  private void copyNamed(String name) throws InputException {
    for (String folder : BESIDE_GAME) {
      Optional<String> file = source.find(folder + "/" + name);
      if (file.isPresent()) {
        String inside = file.get().substring(folder.isEmpty() ? 0 : folder.length() + 1);
        copy(file.get(), VIDEO.matcher(name).matches() ? videoPath(inside) : "data/" + inside);
        return;
      }
    }
  }

  private List<String> filesBelow(String folder, int depth) throws InputException {
    List<String> files = new ArrayList<>(source.filesIn(folder));
    if (depth > 0) {
      for (String inner : source.foldersIn(folder)) {
        files.addAll(filesBelow(inner, depth - 1));
      }
    }
    return files;
  }

  private void copy(String file, String path) throws InputException {
    if (!context.target().exists(path)) {
      context.copy(file, path);
    }
  }

  private static String videoPath(String name) {
    return "video/" + name.toLowerCase(Locale.ROOT);
  }
}
