package org.questwright.engine.files;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.ScriptType;

/** A file that a script has opened. A saved game remembers its name and position. */
@ScriptType(value = "File", help = "A file that is open for reading or for writing.")
public final class ScriptFile {
  final String name;
  final boolean writing;
  boolean closed;
  boolean failed;
  int position;

  /** How long a file that is being written has become. */
  int length;

  /** Whether all that is written goes to the end, wherever the position is. */
  boolean appending;

  /** What is being read. It is fetched again after a restore. */
  transient byte @Nullable [] content;

  ScriptFile(String name, boolean writing) {
    this.name = name;
    this.writing = writing;
  }
}
