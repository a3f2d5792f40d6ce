package org.questwright.script.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.questwright.engine.script.catalog.AgsVersion;
import org.questwright.script.environment.Environment;
import org.questwright.script.parse.Keywords;
import org.questwright.script.parse.Syntax;
import org.questwright.script.source.Limits;
import org.questwright.script.source.Macro;
import org.questwright.script.source.NameTable;
import org.questwright.script.source.Preprocessor;
import org.questwright.script.source.Problems;
import org.questwright.script.source.Source;
import org.questwright.script.source.Token;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.syntax.Declaration;
import org.questwright.script.syntax.Definition;
import org.questwright.script.syntax.EnumDefinition;
import org.questwright.script.syntax.ExportList;
import org.questwright.script.syntax.StructDefinition;
import org.questwright.script.tree.CheckedScript;
import org.questwright.script.tree.Definitions;

/** Takes one file from its text to its checked tree. Call it on {@link Limits#withDeepStack}. */
public final class ScriptChecker {
  /** A checked header, and what the files after it see. */
  public record Header(CheckedScript script, Environment environment) {}

  private final Source source;
  private final Environment environment;
  private final NameTable<Macro> macros;
  private final Set<String> oldNames;
  private final Preprocessor preprocessor;
  private final FileScope file;

  private ScriptChecker(Source source, Environment environment, List<Symbol> nearby) {
    this.source = source;
    this.environment = environment;
    Problems problems = new Problems();
    AgsVersion version = environment.settings().version();
    macros = new NameTable<>(environment.macros());
    oldNames = new HashSet<>(environment.oldNames());
    preprocessor = new Preprocessor(macros, version, problems);
    List<Token> tokens = Keywords.yieldToNames(preprocessor.run(source), version, oldNames);
    file = new FileScope(environment, Syntax.parse(tokens, problems), problems);
    nearby.forEach(symbol -> file.put(symbol.name(), symbol));
  }

  /**
   * Checks a script.
   *
   * @param nearby what only this script can name, such as its room's objects
   */
  public static CheckedScript script(Source source, Environment environment, List<Symbol> nearby) {
    return new ScriptChecker(source, environment, nearby).check();
  }

  public static Header header(Source source, Environment environment) {
    ScriptChecker checker = new ScriptChecker(source, environment, List.of());
    CheckedScript script = checker.check();
    return new Header(
        script,
        new Environment(
            environment.settings(),
            checker.macros.flattened(),
            checker.file.allSymbols(),
            checker.file.hiddenForFollowers(),
            checker.oldNames,
            script.definitions()));
  }

  /** Works kind by kind rather than line by line, so that a use may come before a definition. */
  private CheckedScript check() {
    Definitions definitions = environment.definitions().copy();
    TypeDefinitions types = new TypeDefinitions(file);
    GlobalDefinitions globals = new GlobalDefinitions(file, definitions);
    all(StructDefinition.class).forEach(types::name);
    all(EnumDefinition.class).forEach(types::define);
    all(StructDefinition.class).forEach(types::define);
    all(Declaration.class).forEach(globals::declare);
    all(ExportList.class).forEach(globals::export);
    globals.checkBodies();
    return new CheckedScript(
        source,
        definitions,
        types.structs(),
        file.references(),
        preprocessor.uses(),
        file.syntax().skippedNames(),
        file.problems().list());
  }

  private <T extends Definition> List<T> all(Class<T> kind) {
    return file.syntax().definitions().stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
