package org.questwright.lang.ide;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.rules.TemporaryFolder;
import org.questwright.lang.ide.lsp.LspServer;
import org.questwright.plugins.PluginLoader;
import org.questwright.templates.Templates;

/** An editor that has the starter game open, and talks to the server over pipes. */
final class LspClient extends TemporaryFolder implements LanguageClient {
  static final String ROOM = "rooms/room2/room2.asc";
  static final String GLOBAL = "scripts/GlobalScript.asc";
  static final String HEADER = "scripts/GlobalScript.ash";
  static final String DIALOG = "dialogs/dBarnaby.dialog";

  /** Marks the caret's place in a text. */
  static final String CARET = "‸";

  final List<String> log = new CopyOnWriteArrayList<>();
  private final Map<String, List<Diagnostic>> problems = new ConcurrentHashMap<>();
  private final Map<String, String> open = new HashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private LanguageServer server;
  private Future<Boolean> served;
  private Pipe requests;
  private Path game;

  ServerCapabilities offers;
  TextDocumentIdentifier file;
  Position caret;

  @Override
  protected void before() throws Throwable {
    super.before();
    game = getRoot().toPath().resolve("a game");
    Templates.create(PluginLoader.load(), "starter", game, "Test");
    requests = Pipe.open();
    Pipe answers = Pipe.open();
    served =
        threads.submit(
            () ->
                LspServer.serve(
                    Channels.newInputStream(requests.source()),
                    Channels.newOutputStream(answers.sink()),
                    PluginLoader.load()));
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(answers.source()),
            Channels.newOutputStream(requests.sink()),
            threads,
            consumer -> consumer);
    launcher.startListening();
    server = launcher.getRemoteProxy();
    WorkspaceEditCapabilities edits = new WorkspaceEditCapabilities();
    edits.setResourceOperations(List.of("create", "rename", "delete"));
    ClientCapabilities able =
        new ClientCapabilities(
            new WorkspaceClientCapabilities(), new TextDocumentClientCapabilities(), null);
    able.getWorkspace().setWorkspaceEdit(edits);
    able.getTextDocument()
        .setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
    introduce(able);
  }

  @Override
  protected void after() {
    try {
      requests.sink().close();
      served.get(20, TimeUnit.SECONDS);
    } catch (Exception e) {
      throw new AssertionError(e);
    }
    threads.shutdown();
    super.after();
  }

  void introduce(ClientCapabilities able) {
    InitializeParams hello = new InitializeParams();
    hello.setCapabilities(able);
    offers = answer(server.initialize(hello)).getCapabilities();
  }

  /** Shuts the server down, and returns whether it found that orderly. */
  boolean quit() throws Exception {
    answer(server.shutdown());
    server.exit();
    return served.get(20, TimeUnit.SECONDS);
  }

  Path path(String name) {
    return game.resolve(name);
  }

  TextDocumentService texts() {
    return server.getTextDocumentService();
  }

  <T> T ask(Function<TextDocumentService, CompletableFuture<T>> request) {
    return answer(request.apply(texts()));
  }

  String text(String name) {
    return open.containsKey(name) ? open.get(name) : stored(name);
  }

  /** Gives a file a text, without saving it, and makes it the current one. */
  void type(String name, String marked) {
    String text = marked.replace(CARET, "");
    String before = marked.substring(0, Math.max(0, marked.indexOf(CARET)));
    caret =
        new Position(
            (int) before.chars().filter(each -> each == '\n').count(),
            before.length() - before.lastIndexOf('\n') - 1);
    file = new TextDocumentIdentifier(path(name).toUri().toString());
    if (open.put(name, text) == null) {
      texts()
          .didOpen(
              new DidOpenTextDocumentParams(new TextDocumentItem(file.getUri(), "ags", 1, text)));
    } else {
      texts()
          .didChange(
              new DidChangeTextDocumentParams(
                  new VersionedTextDocumentIdentifier(file.getUri(), 2),
                  List.of(new TextDocumentContentChangeEvent(text))));
    }
  }

  /** Adds a text to the end of a file as it is stored. */
  void append(String name, String marked) {
    type(name, stored(name) + marked);
  }

  /** Adds a function with these statements to the room's script. */
  void inFunction(String statements) {
    append(ROOM, "function Test()\n{\n  " + statements + "\n}\n");
  }

  /** Puts the caret into a file, at the first place that matches. */
  void pointAt(String name, String marked) {
    String plain = marked.replace(CARET, "");
    assertTrue(plain, text(name).contains(plain));
    type(name, text(name).replaceFirst(Pattern.quote(plain), Matcher.quoteReplacement(marked)));
  }

  /** Returns all problems as "file: text: message", once the server has caught up. */
  List<String> problems() {
    ask(texts -> texts.foldingRange(new FoldingRangeRequestParams(file)));
    return problems.entrySet().stream()
        .flatMap(
            each ->
                each.getValue().stream()
                    .map(
                        problem ->
                            describe(new Location(each.getKey(), problem.getRange()))
                                + ": "
                                + problem.getMessage()))
        .sorted()
        .toList();
  }

  /** Returns a place as "file: its text". */
  String describe(Location place) {
    String name = nameOf(place.getUri());
    String text = text(name);
    return name
        + ": "
        + text.substring(
            offset(text, place.getRange().getStart()), offset(text, place.getRange().getEnd()));
  }

  void apply(String name, List<? extends TextEdit> edits) {
    String old = Files.exists(path(name)) ? text(name) : "";
    StringBuilder text = new StringBuilder(old);
    edits.stream()
        .sorted(Comparator.comparingInt(edit -> -offset(old, edit.getRange().getStart())))
        .forEach(
            edit ->
                text.replace(
                    offset(old, edit.getRange().getStart()),
                    offset(old, edit.getRange().getEnd()),
                    edit.getNewText()));
    open.putIfAbsent(name, old);
    type(name, text.toString());
  }

  /** Makes the changes, and saves the files. */
  void apply(WorkspaceEdit edit) throws IOException {
    if (edit.getDocumentChanges() == null) {
      edit.getChanges().forEach((uri, edits) -> apply(nameOf(uri), edits));
    } else {
      for (var step : edit.getDocumentChanges()) {
        if (step.isLeft()) {
          apply(nameOf(step.getLeft().getTextDocument().getUri()), step.getLeft().getEdits());
        } else if (step.getRight() instanceof RenameFile move) {
          saveAndClose();
          Files.move(path(nameOf(move.getOldUri())), path(nameOf(move.getNewUri())));
          server
              .getWorkspaceService()
              .didChangeWatchedFiles(
                  new DidChangeWatchedFilesParams(
                      List.of(new FileEvent(move.getNewUri(), FileChangeType.Created))));
        }
      }
    }
    saveAndClose();
  }

  void saveAndClose() throws IOException {
    for (String name : List.copyOf(open.keySet())) {
      Files.writeString(path(name), open.remove(name));
      texts()
          .didClose(
              new DidCloseTextDocumentParams(
                  new TextDocumentIdentifier(path(name).toUri().toString())));
    }
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams report) {
    problems.put(report.getUri(), report.getDiagnostics());
  }

  @Override
  public void logMessage(MessageParams message) {
    log.add(message.getMessage());
  }

  @Override
  public void showMessage(MessageParams message) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void telemetryEvent(Object event) {
    throw new UnsupportedOperationException();
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    throw new UnsupportedOperationException();
  }

  private String stored(String name) {
    try {
      return Files.readString(path(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String nameOf(String uri) {
    return game.relativize(Path.of(java.net.URI.create(uri))).toString().replace('\\', '/');
  }

  private static int offset(String text, Position place) {
    int start = 0;
    for (int line = 0; line < place.getLine(); line++) {
      start = text.indexOf('\n', start) + 1;
    }
    return start + place.getCharacter();
  }

  private static <T> T answer(CompletableFuture<T> request) {
    return request.orTimeout(60, TimeUnit.SECONDS).join();
  }
}
