package org.questwright.engine.files;

import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;

/** The modes in which a script can open a file. */
@ScriptEnum(value = "FileMode", help = "What a file is opened for.")
public final class FileMode {
  @ScriptConstant("eFileRead")
  public static final int READ = 1;

  @ScriptConstant("eFileWrite")
  public static final int WRITE = 2;

  @ScriptConstant("eFileAppend")
  public static final int APPEND = 3;

  private FileMode() {}
}
