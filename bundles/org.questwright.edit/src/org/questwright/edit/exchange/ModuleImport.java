package org.questwright.edit.exchange;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.questwright.ags.binary.ModuleFile;
import org.questwright.edit.Draft;
import org.questwright.edit.art.ExternalFiles;
import org.questwright.edit.naming.NameRules;
import org.questwright.edit.operation.ThingEdits;
import org.questwright.edit.things.ThingFiles;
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
    ModuleFile read = ModuleFile.read(file.toString(), ExternalFiles.read(file), doubts);
    ScriptModule module = GameFactory.eINSTANCE.createScriptModule();
    module.setTitle(read.title());
    module.setSummary(read.summary());
    module.setAuthor(read.author());
    module.setVersion(read.version());
    module.setName(
        NameRules.free(
            draft.game(), module, ExternalFiles.word(file).replaceFirst("^$", "Module")));
    if (ThingFiles.of(module).stream().anyMatch(draft.files()::exists)) {
      throw new InputException(ProjectLayout.script(module), "this file is in the way");
    }
    draft.edit(
        "Import " + module.getName(),
        () -> {
          draft.write(ProjectLayout.header(module), read.header());
          draft.write(ProjectLayout.script(module), read.script());
          ThingEdits.add(draft, draft.game(), module, module.getName());
        });
    return module;
  }
}
