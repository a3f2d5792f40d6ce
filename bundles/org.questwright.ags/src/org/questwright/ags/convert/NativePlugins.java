package org.questwright.ags.convert;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.questwright.ags.source.AgfElement;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectLayout;

/**
 * Replaces a game's native plug-ins by script modules that do nothing, so that it builds, and
 * reports the lines that still need a plug-in.
 */
final class NativePlugins {
  private static final List<String> PLACES =
      List.of("", "Compiled/Windows/", "Compiled/", "_Debug/");
  private static final Pattern TEXT = Pattern.compile("[^\\x00-\\x08\\x0E-\\x1F]++");
  private static final Pattern IMPORT = Pattern.compile("(?m)^[\\w \\t]*\\bimport\\s[^;]*;");

  private final ImportContext context;
  private final Function<Project, List<Diagnostic>> check;

  /** The plug-ins whose declarations were not found. */
  private final List<AgfElement> unknown = new ArrayList<>();

  private int modules;

  private NativePlugins(ImportContext context, Function<Project, List<Diagnostic>> check) {
    this.context = context;
    this.check = check;
  }

  static void replace(ImportContext context, Function<Project, List<Diagnostic>> check)
      throws InputException {
    NativePlugins plugins = new NativePlugins(context, check);
    for (AgfElement plugin : context.section("Plugins").children()) {
      String header = plugins.headerOf(plugin.text("FileName"));
      if (header.isEmpty()) {
        plugins.unknown.add(plugin);
      } else {
        plugins.addModule(List.of(plugin), header);
      }
    }
    if (!plugins.unknown.isEmpty()) {
      plugins.replaceUnknown();
    }
  }

  /** A library holds the declarations that it gives to scripts as plain text. */
  private String headerOf(String library) throws InputException {
    for (String place : PLACES) {
      Optional<String> file = context.source().find(place + library);
      if (file.isPresent()) {
        return TEXT.matcher(
                new String(context.source().read(file.get()), StandardCharsets.ISO_8859_1))
            .results()
            .map(MatchResult::group)
            .filter(text -> text.contains("import") && IMPORT.matcher(text).find())
            .distinct()
            .flatMap(String::lines)
            .map(line -> line + "\n")
            .collect(Collectors.joining());
      }
    }
    return "";
  }

  /**
   * The game compiled in AGS, so the names that its scripts miss now are those of its plug-ins. A
   * function that takes any arguments can stand in for those that are simply called.
   */
  private void replaceUnknown() throws InputException {
    NameUses uses = new NameUses(context);
    String header =
        faultyNames(uses, fault -> fault.message().contains("is not declared"))
            .filter(NameUses.Use::isCall)
            .map(use -> "import int " + use.name() + "(...);\n")
            .distinct()
            .collect(Collectors.joining());
    if (header.isEmpty()) {
      unknown.forEach(
          plugin ->
              warn(plugin, "do without it, or replace it by a script module or a Java plug-in"));
    } else {
      addModule(unknown, header);
    }
    Set<String> left =
        faultyNames(uses, fault -> true).map(NameUses.Use::name).collect(Collectors.toSet());
    for (NameUses.Use use : uses.linesWith(left)) {
      context.warn(
          use.place(),
          "this line uses %s of the native plug-in %s; put its file beside Game.agf and import again, or rewrite the line"
              .formatted(use.name(), names(unknown)));
    }
  }

  private Stream<NameUses.Use> faultyNames(NameUses uses, Predicate<Diagnostic> wanted) {
    return check.apply(new Project(context.game(), context.target(), PluginSet.NONE)).stream()
        .filter(Diagnostic::isError)
        .filter(wanted)
        .flatMap(fault -> uses.at(fault.location()).stream());
  }

  /** As in AGS, the declarations come before those of the game's own modules. */
  private void addModule(List<AgfElement> plugins, String header) throws InputException {
    ScriptModule module = ImportContext.MAKE.createScriptModule();
    module.setName(freeName(plugins.get(0).text("FileName")));
    module.setSummary("Stands in for the native plug-in " + names(plugins) + ".");
    context.game().getScripts().add(modules++, module);
    context.target().write(ProjectLayout.header(module), header);
    context
        .target()
        .write(
            ProjectLayout.script(module),
            "// These stand in for a native plug-in, and do nothing until you write them.\n\n"
                + PluginStubWriter.define(header));
    plugins.forEach(
        plugin ->
            warn(
                plugin,
                ProjectLayout.script(module)
                    + " stands in for it with functions that do nothing, so write them there, or"
                    + " replace it by a Java plug-in"));
  }

  private String freeName(String library) {
    String stem = "Plugin_" + ImportContext.word(library.replaceFirst("\\.\\w*$", ""));
    String name = stem;
    for (int number = 2; isModule(name); number++) {
      name = stem + number;
    }
    return name;
  }

  private boolean isModule(String name) {
    return context.game().getScripts().stream()
        .anyMatch(module -> module.getName().equalsIgnoreCase(name));
  }

  private void warn(AgfElement plugin, String advice) {
    context.warn(
        plugin.location(),
        "the native plug-in " + plugin.text("FileName") + " cannot run here; " + advice);
  }

  private static String names(List<AgfElement> plugins) {
    return plugins.stream()
        .map(plugin -> plugin.text("FileName"))
        .collect(Collectors.joining(" or "));
  }
}
