package org.questwright.lang.ide.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.questwright.edit.EditRefusedException;
import org.questwright.lang.ide.Name;
import org.questwright.lang.ide.Page;
import org.questwright.lang.ide.assist.Hint;
import org.questwright.lang.ide.layout.Formatter;
import org.questwright.lang.ide.layout.Indenter;
import org.questwright.lang.ide.navigate.Outline;
import org.questwright.lang.ide.navigate.References;
import org.questwright.lang.ide.navigate.Rename;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.store.SourcePositions;
import org.questwright.script.source.Source;
import org.questwright.script.source.Span;

/** Takes the requests about one file. */
@NonNullByDefault({})
final class TextRequests implements TextDocumentService {
  /** Answers a request about a place. */
  private interface Question<T> {
    Optional<T> at(Project project, Page page, int offset) throws InputException;
  }

  private final Workspace workspace;
  private volatile boolean snippets;
  private volatile boolean fileOperations;

  TextRequests(@NonNull Workspace workspace) {
    this.workspace = workspace;
  }

  /** Notes what the editor can do. */
  void suit(ClientCapabilities editor) {
    snippets =
        Optional.ofNullable(editor.getTextDocument())
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false);
    fileOperations =
        Optional.ofNullable(editor.getWorkspace())
            .map(WorkspaceClientCapabilities::getWorkspaceEdit)
            .map(WorkspaceEditCapabilities::getResourceOperations)
            .filter(
                all ->
                    all.containsAll(
                        List.of(ResourceOperationKind.Create, ResourceOperationKind.Rename)))
            .isPresent();
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams opened) {
    workspace.explain(opened.getTextDocument().getUri());
    workspace.change(
        opened.getTextDocument().getUri(),
        (project, file) -> project.open(file, opened.getTextDocument().getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams typed) {
    workspace.change(
        typed.getTextDocument().getUri(),
        (project, file) -> project.edit(file, typed.getContentChanges()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams closed) {
    workspace.change(closed.getTextDocument().getUri(), Project::close);
  }

  /** The text is known already. */
  @Override
  public void didSave(DidSaveTextDocumentParams saved) {}

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams request) {
    return at(
        request,
        (project, page, offset) ->
            Optional.of(
                Either.forRight(
                    Answers.completions(page, offset, request.getContext(), snippets))));
  }

  @Override
  public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams request) {
    return at(request, (project, page, offset) -> Hint.at(page, offset).map(Answers::hint));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams request) {
    return at(
        request,
        (project, page, offset) ->
            org.questwright.lang.ide.assist.Hover.at(page, offset)
                .map(hover -> Answers.hover(project, hover)));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams request) {
    return at(
        request,
        (project, page, offset) -> {
          Optional<Name> name = page.nameAt(offset);
          return name.isEmpty()
              ? Optional.empty()
              : Optional.of(Either.forLeft(project.definitionOf(name.get()).stream().toList()));
        });
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams request) {
    boolean all = request.getContext() == null || request.getContext().isIncludeDeclaration();
    return at(
        request,
        (project, page, offset) ->
            page.nameAt(offset)
                .map(
                    name ->
                        Stream.concat(
                                References.inScripts(name).stream()
                                    .filter(
                                        use ->
                                            all
                                                || !name.definition()
                                                    .equals(Optional.of(use.span().location())))
                                    .map(
                                        use ->
                                            new Location(
                                                project.uriOf(use.page().file()),
                                                Places.range(use.span()))),
                                References.inModel(name).stream()
                                    .map(
                                        use ->
                                            project.locate(
                                                SourcePositions.of(
                                                    use.getEObject(),
                                                    use.getEStructuralFeature()))))
                            .toList()));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams request) {
    return at(
        request,
        (project, page, offset) ->
            page.nameAt(offset)
                .map(Name::identity)
                .map(
                    identity ->
                        page.names().stream()
                            .filter(name -> name.identity().equals(identity))
                            .map(name -> new DocumentHighlight(Places.range(name.span())))
                            .toList()));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams request) {
    return at(
        request,
        (project, page, offset) -> {
          Name name = renamable(page, offset);
          return Optional.of(
              Either3.forSecond(
                  new PrepareRenameResult(Places.range(name.span()), name.declaredName())));
        });
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams request) {
    return at(
        request,
        (project, page, offset) -> {
          Edits edits = Edits.ofRename(project, renamable(page, offset), request.getNewName());
          if (edits.needsFileOperations() && !fileOperations) {
            throw new EditRefusedException(
                "This renames files too, which the editor cannot do. Rename it in the workbench.");
          }
          return Optional.of(edits.toProtocol());
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams request) {
    return in(
        request.getTextDocument(),
        page ->
            Outline.of(page).stream()
                .map(
                    item ->
                        Either.<SymbolInformation, DocumentSymbol>forRight(Answers.symbol(item)))
                .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams request) {
    return in(request.getTextDocument(), page -> Answers.folds(page.source()));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams request) {
    return in(request.getTextDocument(), Tokens::of);
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams request) {
    return format(request.getTextDocument(), 1, Integer.MAX_VALUE, request.getOptions());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> rangeFormatting(
      DocumentRangeFormattingParams request) {
    Position end = request.getRange().getEnd();
    int first = request.getRange().getStart().getLine() + 1;
    return format(
        request.getTextDocument(),
        first,
        Math.max(first, end.getLine() + (end.getCharacter() > 0 ? 1 : 0)),
        request.getOptions());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> onTypeFormatting(
      DocumentOnTypeFormattingParams request) {
    return in(
        request.getTextDocument(),
        page -> {
          Span line = page.lineAt(Places.offset(page.source(), request.getPosition()));
          String content = line.text().stripLeading();
          if (!request.getCh().equals("\n") && !content.startsWith(request.getCh())) {
            return List.of();
          }
          String indent =
              Indenter.indentOf(
                  new Source(page.file(), page.source().text().substring(0, line.start())),
                  content,
                  unit(request.getOptions()));
          return List.of(
              new TextEdit(
                  Places.range(
                      new Span(page.source(), line.start(), line.end() - content.length())),
                  indent));
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams request) {
    return workspace.ask(
        request.getTextDocument().getUri(),
        (project, file) ->
            Optional.of(Answers.fixes(project, file, request.getRange(), fileOperations)));
  }

  private CompletableFuture<List<? extends TextEdit>> format(
      TextDocumentIdentifier file, int first, int last, FormattingOptions options) {
    return in(
        file,
        page ->
            Formatter.format(page, first, last, unit(options)).replacements().stream()
                .map(Places::edit)
                .toList());
  }

  private static String unit(FormattingOptions options) {
    return options.isInsertSpaces() ? " ".repeat(Math.max(1, options.getTabSize())) : "\t";
  }

  private static Name renamable(Page page, int offset) {
    Name name =
        page.nameAt(offset).orElseThrow(() -> new EditRefusedException("There is no name here."));
    Rename.obstacle(name)
        .ifPresent(
            reason -> {
              throw new EditRefusedException("%s", reason);
            });
    return name;
  }

  private <@NonNull T> CompletableFuture<@Nullable T> in(
      TextDocumentIdentifier document, Function<Page, T> question) {
    return workspace.<T>ask(
        document.getUri(), (project, file) -> project.analysis().page(file).map(question));
  }

  private <@NonNull T> CompletableFuture<@Nullable T> at(
      TextDocumentPositionParams place, Question<T> question) {
    return workspace.<T>ask(
        place.getTextDocument().getUri(),
        (project, file) -> {
          Optional<Page> page = project.analysis().page(file);
          return page.isEmpty()
              ? Optional.empty()
              : question.at(
                  project, page.get(), Places.offset(page.get().source(), place.getPosition()));
        });
  }
}
