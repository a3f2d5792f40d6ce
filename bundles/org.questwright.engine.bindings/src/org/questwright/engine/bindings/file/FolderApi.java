package org.questwright.engine.bindings.file;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.bindings.system.ClockApi;
import org.questwright.engine.files.GameFiles;
import org.questwright.engine.files.OpenFiles;
import org.questwright.engine.world.FileState;
import org.questwright.script.runtime.values.ScriptDateTime;
import org.questwright.script.runtime.values.SortOrders;

/**
 * Implements the members of the script type {@code File} that find, copy and rename whole files.
 */
@ScriptApi("File")
public final class FolderApi {
  /** What files are sorted by. */
  @ScriptEnum(
      value = "FileSortStyle",
      help = "What a list of files is sorted by.",
      available = @Available(since = "3.6.2"))
  public static final class Sort {
    @ScriptConstant("eFileSort_None")
    public static final int NONE = 0;

    @ScriptConstant("eFileSort_Name")
    public static final int NAME = 1;

    @ScriptConstant("eFileSort_Time")
    public static final int TIME = 2;

    private Sort() {}
  }

  private final OpenFiles files;
  private final ClockApi clock;

  public FolderApi(OpenFiles files, ClockApi clock) {
    this.files = files;
    this.clock = clock;
  }

  @ScriptFunction(
      help = "Copies a file, in place of any other of the new name, and tells whether it could.",
      available = @Available(since = "3.6.2"))
  public boolean copy(String oldName, String newName) {
    return files.flushed().copy(oldName, newName);
  }

  @ScriptFunction(
      help =
          "Renames a file that a script wrote, in place of any other, and tells whether it could.",
      available = @Available(since = "3.6.2"))
  public boolean rename(String oldName, String newName) {
    return files.flushed().rename(oldName, newName);
  }

  @ScriptFunction(
      help = "Returns when a file was last written, or null if there is none.",
      available = @Available(since = "3.6.2"))
  public @Nullable ScriptDateTime getFileTime(String filename) {
    Optional<Instant> time = files.flushed().timeOf(filename);
    return time.isPresent() ? clock.at(time.get()) : null;
  }

  @ScriptFunction(
      help = "Returns the names of the files that fit a pattern with * and ?.",
      available = @Available(since = "3.6.2"))
  public String[] getFiles(
      String pattern,
      @As("FileSortStyle") @Default("eFileSort_Name") int sortStyle,
      @As("SortDirection") @Default("eSortAscending") int direction) {
    GameFiles all = files.flushed();
    String[] names = all.matching(pattern).toArray(String[]::new);
    if (sortStyle == Sort.NAME) {
      Arrays.sort(names, SortOrders.directed(String.CASE_INSENSITIVE_ORDER, direction));
    } else if (sortStyle == Sort.TIME) {
      Map<String, Instant> times = new HashMap<>();
      for (String name : names) {
        times.put(name, all.timeOf(GameFiles.folderOf(pattern) + name).orElse(Instant.EPOCH));
      }
      Comparator<String> byTime =
          Comparator.comparing(name -> times.getOrDefault(name, Instant.EPOCH));
      Arrays.sort(names, SortOrders.directed(byTime, direction));
    }
    return names;
  }

  @ScriptFunction(
      help =
          "Returns where a name leads, within the player's folder or the project. It is empty if"
              + " the name is not allowed.",
      available = @Available(since = "3.6.1"))
  public String resolvePath(String filename) {
    return files.flushed().resolve(filename);
  }

  @ScriptAttribute(
      help = "Where the file is, as ResolvePath says it, or null once it is closed.",
      available = @Available(since = "3.6.1"))
  public @Nullable String getPath(@This FileState file) {
    return file.closed ? null : resolvePath(file.name);
  }
}
