package org.questwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.questwright.edit.Draft;
import org.questwright.edit.EditRefusedException;
import org.questwright.edit.Progress;
import org.questwright.edit.exchange.AssetImport;
import org.questwright.edit.things.Titles;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.ProjectFolder;
import org.questwright.plugins.PluginLoader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code add}, which adds pictures, animations and sounds to a project. */
@Command(name = "add", description = "Adds pictures, animations and sounds to a project.")
final class AddCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "DIR", description = "The project's folder.")
  Path folder = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "An image, Aseprite or sound file, or one that a plug-in reads.")
  List<Path> files = new ArrayList<>();

  @Override
  public Integer call() throws InputException {
    Draft draft = new Draft(new ProjectFolder(folder), PluginLoader.load());
    try {
      List<EObject> added = new AssetImport(draft, files, Progress.UNSEEN).addTo("");
      draft.save();
      added.forEach(thing -> out().println("Added " + Titles.of(thing) + "."));
    } catch (EditRefusedException e) {
      throw new InputException(folder.toString(), String.valueOf(e.getMessage()));
    }
    return Main.FINE;
  }
}
