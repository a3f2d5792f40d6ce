package org.questwright.edit.exchange;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.questwright.ags.binary.ModuleFile;
import org.questwright.edit.Draft;
import org.questwright.edit.art.OutsideFiles;
import org.questwright.edit.things.Names;
import org.questwright.edit.things.OwnFiles;
import org.questwright.edit.things.Things;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.project.ProjectLayout;

/** Adds a script module that AGS has exported. */
public final class ModuleImport {
  private ModuleImport() {}

  /**
   * Adds the module before the global script, as one edit.
   *
   * @param doubts is told if the encoding had to be guessed
   */
  public static ScriptModule run(Draft draft, Path file, Consumer<Diagnostic> doubts)
      throws InputException {
    ModuleFile read = ModuleFile.read(file.toString(), OutsideFiles.read(file), doubts);
    ScriptModule module = GameFactory.eINSTANCE.createScriptModule();
    module.setTitle(read.title());
    module.setSummary(read.summary());
    module.setAuthor(read.author());
    module.setVersion(read.version());
    module.setName(
        Names.free(draft.game(), module, OutsideFiles.word(file).replaceFirst("^$", "Module")));
    if (OwnFiles.of(module).stream().anyMatch(draft.files()::exists)) {
      throw new InputException(ProjectLayout.script(module), "this file is in the way");
    }
    draft.edit(
        "Import " + module.getName(),
        () -> {
          draft.write(ProjectLayout.header(module), read.header());
          draft.write(ProjectLayout.script(module), read.script());
          Things.add(draft, draft.game(), module, module.getName());
        });
    return module;
  }
}
