package org.questwright.model.project;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;

/** The files of a project that lies in a subfolder of another project. */
public record SubfolderFiles(ProjectFiles outer, String folder) implements ProjectFiles {
  /** Where a project keeps the games that its scripts can start. */
  public static final String GAMES = "games";

  /** Returns the games in a project, by their folders' names. */
  public static Map<String, SubfolderFiles> gamesIn(ProjectFiles files) throws InputException {
    Map<String, SubfolderFiles> games = new TreeMap<>();
    files
        .list(GAMES)
        .forEach(name -> games.put(name, new SubfolderFiles(files, GAMES + "/" + name)));
    games.values().removeIf(game -> !game.exists(ProjectLayout.GAME_FILE));
    return games;
  }

  @Override
  public boolean exists(String path) {
    return outer.exists(folder + "/" + path);
  }

  @Override
  public byte[] read(String path) throws InputException {
    return outer.read(folder + "/" + path);
  }

  @Override
  public List<String> list(String inner) throws InputException {
    return outer.list(inner.isEmpty() ? folder : folder + "/" + inner);
  }

  /** Returns a message about one of these files with its path in the outer project. */
  public Diagnostic inOuter(Diagnostic inner) {
    Location at = inner.location();
    return at.file().startsWith(folder + "/")
        ? inner
        : inner.at(new Location(folder + "/" + at.file(), at.line(), at.column(), at.length()));
  }
}
