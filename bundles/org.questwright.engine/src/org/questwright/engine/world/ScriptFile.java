package org.questwright.engine.world;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.ScriptType;

/** A file that a script has opened. A saved game remembers its name and position. */
@ScriptType(value = "File", help = "A file that is open for reading or for writing.")
public final class ScriptFile {
  public final String name;
  public final boolean writing;
  public boolean closed;
  public boolean failed;
  public int position;

  /** How long a file that is being written has become. */
  public int length;

  /** Whether all that is written goes to the end, wherever the position is. */
  public boolean appending;

  /** What is being read. It is fetched again after a restore. */
  public transient byte @Nullable [] content;

  public ScriptFile(String name, boolean writing) {
    this.name = name;
    this.writing = writing;
  }
}
