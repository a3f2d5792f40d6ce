package org.questwright.lang.ide.assist;

import java.util.List;
import java.util.Optional;
import org.questwright.edit.script.MultiFileEdit;
import org.questwright.edit.script.ScriptText;
import org.questwright.lang.ide.GameAnalysis;
import org.questwright.lang.ide.ScriptDocument;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.FixHint;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.project.ProjectLayout;
import org.questwright.script.environment.ScriptHeader;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.tree.Definitions;

/** A quick fix: a change of text that mends a problem, with its label. */
public record QuickFix(String title, MultiFileEdit rewrite) {
  /** Returns the ways to mend one of an analysis's problems. */
  public static List<QuickFix> of(GameAnalysis analysis, Diagnostic problem) {
    return problem.fixHints().stream()
        .flatMap(
            fixHint ->
                analysis
                    .document(fixHint.place().file())
                    .flatMap(document -> of(document, fixHint))
                    .stream())
        .toList();
  }

  private static Optional<QuickFix> of(ScriptDocument document, FixHint fixHint) {
    String text = fixHint.text();
    Optional<Span> place =
        Optional.of(fixHint.place()).filter(it -> it.length() > 0).map(document.source()::spanOf);
    return switch (fixHint.kind()) {
      case RESPELL ->
          place.map(
              span ->
                  new QuickFix(
                      "Change to '" + text + "'", new MultiFileEdit().replace(span, text)));
      case CONVERT ->
          place.map(
              span ->
                  span.text().matches("-?\\d+")
                      ? new QuickFix(
                          "Change to " + span.text() + ".0",
                          new MultiFileEdit().replace(span, span.text() + ".0"))
                      : new QuickFix(
                          "Convert with " + text,
                          new MultiFileEdit().replace(span, text + "(" + span.text() + ")")));
      case IMPORT ->
          document
              .analysis()
              .documents()
              .flatMap(module -> importFrom(module, text, document).stream())
              .findFirst();
      case EXPORT ->
          Optional.of(
              new QuickFix(
                  "Export '" + text + "' from " + document.file(),
                  append(new MultiFileEdit(), document, "export " + text + ";\n")));
      case DEFINE ->
          Optional.of(
              new QuickFix(
                  "Add " + text + " to " + document.file(),
                  append(new MultiFileEdit(), document, ScriptText.emptyFunction(text))));
    };
  }

  /** The import goes into the module's header, or into that of a module that comes before it. */
  private static Optional<QuickFix> importFrom(
      ScriptDocument module, String name, ScriptDocument user) {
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
        .document(ProjectLayout.header(importing))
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
              return new QuickFix("Import '" + name + "' in " + header.file(), rewrite);
            });
  }

  private static MultiFileEdit append(
      MultiFileEdit rewrite, ScriptDocument document, String lines) {
    String text = document.source().text();
    return rewrite.replace(
        new Span(document.source(), text.length(), text.length()),
        ScriptText.appended(text, lines).substring(text.length()));
  }
}
