package org.questwright.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import org.questwright.edit.operation.SizedTemplate;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.ExtensionPoint;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.project.ProjectFolder;
import org.questwright.plugins.PluginLoader;
import org.questwright.templates.Templates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The command {@code new}, which makes a project from a template. */
@Command(name = "new", description = "Makes a project that is ready to play.")
final class NewCommand extends Subcommand {
  /** Gives the help its list of templates. */
  static final class TemplateNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Templates.names(PluginLoader.load()).iterator();
    }
  }

  @Parameters(paramLabel = "DIR", description = "A new or empty folder. Its name is the title.")
  Path directory = Path.of("");

  @Option(
      names = "--template",
      paramLabel = "NAME",
      completionCandidates = TemplateNames.class,
      description =
          "One of: ${COMPLETION-CANDIDATES}, or a project's folder. Default: ${DEFAULT-VALUE}.")
  String template = "starter";

  @Option(
      names = "--resolution",
      paramLabel = "WxH",
      description = "Such as 640x400. Default: the template's own.")
  String resolution = "";

  @Override
  public Integer call() throws InputException {
    PluginSet plugins = PluginLoader.load();
    boolean known = Templates.names(plugins).contains(template);
    if (!known && !new File(template).isDirectory()) {
      throw new ParameterException(
          spec.commandLine(),
          "there is no template '" + template + "'; choose from " + Templates.names(plugins));
    }
    String title = Objects.toString(directory.toAbsolutePath().normalize().getFileName(), "");
    if (!resolution.isEmpty()) {
      new SizedTemplate(
              plugins,
              plugins
                  .find(ExtensionPoint.TEMPLATES, template)
                  .orElseThrow(
                      () ->
                          new ParameterException(
                              spec.commandLine(), "a project's folder keeps its resolution")))
          .create(directory, title, resolution);
    } else if (known) {
      Templates.create(plugins, template, directory, title);
    } else {
      Templates.copy(new ProjectFolder(Path.of(template)), directory, title);
    }
    out().println("Made " + directory + " from the " + template + " template.");
    return Main.FINE;
  }
}
