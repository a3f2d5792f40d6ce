package org.questwright.edit.exchange;

import org.questwright.ags.binary.ModuleFile;
import org.questwright.edit.Draft;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.project.ProjectLayout;

/** Writes a script module as an {@code .scm} file, which AGS and other games import. */
public final class ModuleExport {
  private ModuleExport() {}

  public static byte[] write(Draft draft, ScriptModule module) throws InputException {
    return new ModuleFile(
            module.getTitle(),
            module.getSummary(),
            module.getAuthor(),
            module.getVersion(),
            text(draft, ProjectLayout.header(module)),
            text(draft, ProjectLayout.script(module)))
        .write();
  }

  private static String text(Draft draft, String path) throws InputException {
    return draft.files().exists(path) ? draft.files().readText(path) : "";
  }
}
