package org.questwright.lang.ide.assist;

import java.util.List;
import java.util.Optional;
import org.questwright.edit.script.MultiFileEdit;
import org.questwright.edit.script.ScriptText;
import org.questwright.lang.ide.Analysis;
import org.questwright.lang.ide.Page;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.FixHint;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.project.ProjectLayout;
import org.questwright.script.environment.ScriptHeader;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.tree.Definitions;

/** A change that mends a problem. */
public record Fix(String title, MultiFileEdit rewrite) {
  /** Returns the ways to mend one of an analysis's problems. */
  public static List<Fix> of(Analysis analysis, Diagnostic problem) {
    return problem.fixHints().stream()
        .flatMap(
            fixHint ->
                analysis.page(fixHint.place().file()).flatMap(page -> of(page, fixHint)).stream())
        .toList();
  }

  private static Optional<Fix> of(Page page, FixHint fixHint) {
    String text = fixHint.text();
    Optional<Span> place =
        Optional.of(fixHint.place()).filter(it -> it.length() > 0).map(page.source()::spanOf);
    return switch (fixHint.kind()) {
      case RESPELL ->
          place.map(
              span -> new Fix("Change to '" + text + "'", new MultiFileEdit().replace(span, text)));
      case CONVERT ->
          place.map(
              span ->
                  span.text().matches("-?\\d+")
                      ? new Fix(
                          "Change to " + span.text() + ".0",
                          new MultiFileEdit().replace(span, span.text() + ".0"))
                      : new Fix(
                          "Convert with " + text,
                          new MultiFileEdit().replace(span, text + "(" + span.text() + ")")));
      case IMPORT ->
          page.analysis()
              .pages()
              .flatMap(module -> importFrom(module, text, page).stream())
              .findFirst();
      case EXPORT ->
          Optional.of(
              new Fix(
                  "Export '" + text + "' from " + page.file(),
                  append(new MultiFileEdit(), page, "export " + text + ";\n")));
      case DEFINE ->
          Optional.of(
              new Fix(
                  "Add " + text + " to " + page.file(),
                  append(new MultiFileEdit(), page, ScriptText.emptyFunction(text))));
    };
  }

  /** The import goes into the module's header, or into that of a module that comes before it. */
  private static Optional<Fix> importFrom(Page module, String name, Page user) {
    Definitions own = module.script().definitions();
    if (!(module.owner() instanceof ScriptModule defining)
        || module.owner() == user.owner()
        || !module.file().equals(ProjectLayout.script(defining))
        || !own.functions().containsKey(name) && !own.variables().containsKey(name)) {
      return Optional.empty();
    }
    List<ScriptModule> order = module.analysis().model().getScripts();
    ScriptModule importing =
        user.owner() instanceof ScriptModule using && order.indexOf(using) < order.indexOf(defining)
            ? using
            : defining;
    Symbol symbol = module.scope().symbols().find(name).orElseThrow();
    return module
        .analysis()
        .page(ProjectLayout.header(importing))
        .filter(header -> !header.file().equals(user.file()))
        .map(
            header -> {
              MultiFileEdit rewrite =
                  append(
                      new MultiFileEdit(),
                      header,
                      "import " + ScriptHeader.signature(symbol) + ";\n");
              if (symbol instanceof Symbol.Variable && !own.exports().contains(name)) {
                append(rewrite, module, "export " + name + ";\n");
              }
              return new Fix("Import '" + name + "' in " + header.file(), rewrite);
            });
  }

  private static MultiFileEdit append(MultiFileEdit rewrite, Page page, String lines) {
    String text = page.source().text();
    return rewrite.replace(
        new Span(page.source(), text.length(), text.length()),
        ScriptText.appended(text, lines).substring(text.length()));
  }
}
