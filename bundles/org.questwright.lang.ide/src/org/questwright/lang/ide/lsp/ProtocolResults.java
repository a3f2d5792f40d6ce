package org.questwright.lang.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionContext;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.questwright.lang.ide.GameAnalysis;
import org.questwright.lang.ide.ScriptDocument;
import org.questwright.lang.ide.assist.Completion;
import org.questwright.lang.ide.assist.Hover;
import org.questwright.lang.ide.assist.ParameterHint;
import org.questwright.lang.ide.assist.QuickFix;
import org.questwright.lang.ide.layout.FoldingRanges;
import org.questwright.lang.ide.navigate.OutlineNode;
import org.questwright.model.diagnostic.FixHint;
import org.questwright.model.diagnostic.InputException;
import org.questwright.script.source.Source;
import org.questwright.script.source.Span;

/** Converts the language services' results to the types of the Language Server Protocol. */
final class ProtocolResults {
  private ProtocolResults() {}

  static CompletionList completions(
      ScriptDocument document, int offset, @Nullable CompletionContext context, boolean snippets) {
    if (context != null
        && context.getTriggerKind() == CompletionTriggerKind.TriggerCharacter
        && !Completion.isExpectedAfter(
            document.file(), document.source().text().substring(0, offset))) {
      return new CompletionList(false, List.of());
    }
    List<CompletionItem> items = new ArrayList<>();
    for (ContentAssistEntry entry : Completion.at(document, offset)) {
      boolean snippet = entry.getKind().equals(ContentAssistEntry.KIND_SNIPPET);
      CompletionItem item = new CompletionItem(entry.getLabel());
      item.setKind(
          Stream.of(CompletionItemKind.values())
              .filter(kind -> kind.name().equalsIgnoreCase(entry.getKind()))
              .findFirst()
              .orElseThrow());
      item.setDetail(entry.getDescription());
      item.setDocumentation(entry.getDocumentation());
      item.setSortText(Integer.toString(1_000_000 + items.size()));
      item.setInsertTextFormat(
          snippet && snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      item.setTextEdit(
          Either.forLeft(
              new TextEdit(
                  Positions.range(
                      new Span(document.source(), offset - entry.getPrefix().length(), offset)),
                  snippet && !snippets
                      ? Completion.FIELD.matcher(entry.getProposal()).replaceAll("$2")
                      : entry.getProposal())));
      items.add(item);
    }
    // More letters bring the names that have them inside.
    return new CompletionList(true, items);
  }

  static SignatureHelp hint(ParameterHint hint) {
    String heading = hint.heading().text();
    List<ParameterInformation> parameters =
        hint.heading().parameters().stream()
            .map(
                place -> {
                  ParameterInformation parameter = new ParameterInformation();
                  parameter.setLabel(
                      Tuple.two(place.getOffset(), place.getOffset() + place.getLength()));
                  return parameter;
                })
            .toList();
    return new SignatureHelp(
        List.of(new SignatureInformation(heading, hint.help(), parameters)), 0, hint.parameter());
  }

  /** What authors wrote is escaped, so that it stays text. */
  static org.eclipse.lsp4j.Hover hover(ServedGame project, Hover hover) {
    String text =
        "```c\n"
            + hover.heading().replace('`', '\'')
            + "\n```\n"
            + hover.help().replaceAll("[\\p{Punct}&&[^.,:;'\"?/]]", "\\\\$0").replace("\n", "  \n")
            + hover.picture().map(file -> "\n\n![](<" + project.uriOf(file) + ">)").orElse("");
    return new org.eclipse.lsp4j.Hover(
        new MarkupContent(MarkupKind.MARKDOWN, text), Positions.range(hover.span()));
  }

  static DocumentSymbol symbol(OutlineNode item) {
    SymbolKind kind =
        switch (item.kind()) {
          case FUNCTION -> SymbolKind.Function;
          case VARIABLE -> SymbolKind.Variable;
          case FIELD -> SymbolKind.Field;
          case STRUCT -> SymbolKind.Struct;
          case ENUM -> SymbolKind.Enum;
          case CONSTANT -> SymbolKind.Constant;
          case ENTRY -> SymbolKind.Event;
        };
    return new DocumentSymbol(
        item.name(),
        kind,
        Positions.range(item.whole()),
        Positions.range(item.span()),
        item.detail(),
        item.parts().stream().map(ProtocolResults::symbol).toList());
  }

  static List<FoldingRange> folds(Source source) {
    return FoldingRanges.of(source).stream()
        .map(
            fold -> {
              FoldingRange range =
                  new FoldingRange(
                      source.lineOf(fold.getOffset()) - 1,
                      source.lineOf(fold.getOffset() + fold.getLength()) - 1);
              range.setKind(fold.getKind().toString().toLowerCase(Locale.ROOT));
              return range;
            })
        .toList();
  }

  /**
   * Returns the fixes of the problems in some lines, and those that add a missing handler to this
   * file.
   */
  static List<Either<Command, CodeAction>> fixes(
      ServedGame project, String file, Range lines, boolean fileOperations) throws InputException {
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    GameAnalysis analysis = project.analysis();
    for (org.questwright.model.diagnostic.Diagnostic problem : analysis.diagnostics()) {
      int line = problem.location().line() - 1;
      boolean here =
          problem.location().file().equals(file)
              && line >= lines.getStart().getLine()
              && line <= lines.getEnd().getLine();
      boolean adds =
          problem.fixHints().stream()
              .anyMatch(
                  fixHint ->
                      fixHint.kind() == FixHint.Kind.DEFINE && fixHint.place().file().equals(file));
      for (QuickFix fix : here || adds ? QuickFix.of(analysis, problem) : List.<QuickFix>of()) {
        WorkspaceEditBuilder edits = WorkspaceEditBuilder.of(project, fix.rewrite());
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(
            here ? List.of(Positions.diagnostic(project.source(file), problem)) : List.of());
        action.setEdit(edits.toProtocol());
        if (fileOperations || !edits.needsFileOperations()) {
          actions.add(Either.forRight(action));
        }
      }
    }
    return actions;
  }
}
