package org.questwright.lang.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.questwright.model.extension.PluginSet;

/** The language server, which serves one editor over a pair of streams. */
@NonNullByDefault({})
public final class LspServer implements LanguageServer, WorkspaceService {
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Launcher<LanguageClient> launcher;
  private final LspWorkspace workspace;
  private final TextRequests texts;
  private volatile boolean shutDown;

  private LspServer(InputStream in, OutputStream out, ExecutorService reader, PluginSet plugins) {
    workspace = new LspWorkspace(this::client, plugins);
    texts = new TextRequests(workspace);
    launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(this)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(reader)
            .create();
  }

  /**
   * Returns when the editor has said so or is gone, and tells whether it asked to shut down first.
   */
  public static boolean serve(InputStream in, OutputStream out, PluginSet plugins) {
    ExecutorService reader = LspWorkspace.thread("Language requests");
    LspServer server = new LspServer(in, out, reader, plugins);
    server.launcher.startListening();
    // The reader's one thread gets to this when the input has ended.
    reader.execute(server::exit);
    boolean orderly = server.ended.join();
    server.workspace.close();
    reader.shutdown();
    return orderly;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams request) {
    texts.setCapabilities(
        request.getCapabilities() != null ? request.getCapabilities() : new ClientCapabilities());
    ServerCapabilities offers = new ServerCapabilities();
    offers.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    offers.setCompletionProvider(new CompletionOptions(false, List.of(".", ":", "#")));
    offers.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
    offers.setHoverProvider(true);
    offers.setDefinitionProvider(true);
    offers.setReferencesProvider(true);
    offers.setDocumentHighlightProvider(true);
    offers.setRenameProvider(new RenameOptions(true));
    offers.setDocumentSymbolProvider(true);
    offers.setFoldingRangeProvider(true);
    offers.setDocumentFormattingProvider(true);
    offers.setDocumentRangeFormattingProvider(true);
    offers.setDocumentOnTypeFormattingProvider(
        new DocumentOnTypeFormattingOptions("\n", List.of("{", "}")));
    offers.setCodeActionProvider(true);
    offers.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(SemanticTokenEncoder.legend(), true));
    return CompletableFuture.completedFuture(
        new InitializeResult(offers, new ServerInfo("Questwright")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return texts;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  /** There are no settings. */
  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams settings) {}

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams files) {
    files.getChanges().forEach(change -> workspace.change(change.getUri(), ServedGame::changed));
  }

  private LanguageClient client() {
    return launcher.getRemoteProxy();
  }
}
