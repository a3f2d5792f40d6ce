package org.questwright.api.tools;

import java.io.IOException;
import java.nio.file.Path;
import org.questwright.api.BadInputException;

/**
 * Writes a game that has no errors into an empty folder, off the UI thread. Only if it returns does
 * the folder take the place of the last export.
 */
public interface Exporter {
  /**
   * What an exporter is given for one export. Plug-ins do not implement this, so it may get more
   * methods.
   */
  interface Job {
    /** Returns the id of the extension that the author has chosen. */
    String target();

    GameView game();

    Path folder();

    /** Runs another exporter, such as "linux", into a new folder within this job's. */
    void include(String target, Path folder) throws BadInputException;

    /** Tells the author something about the result. */
    void note(String sentence);
  }

  void export(Job job) throws BadInputException, IOException;
}
