package org.questwright.edit.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.edit.Draft;
import org.questwright.edit.things.ThingFiles;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.Game;
import org.questwright.model.game.Room;
import org.questwright.model.project.ProjectLayout;
import org.questwright.script.source.Lexer;
import org.questwright.script.source.Source;
import org.questwright.script.source.Span;
import org.questwright.script.source.Token;

/** The tokens of a script, or of the script in a dialog, with those of inactive #ifdef branches. */
public final class ScriptText {
  private static final Pattern NOT_INDENTED = Pattern.compile("(?md)^[^ \\t\\r\\n][^\\r\\n]*");
  private static final Set<String> BEFORE_A_USE =
      Set.of("else", "return", "case", "do", "new", "export", "ifdef", "ifndef", "undef");

  private final Source source;
  private final Map<String, List<Integer>> names = new HashMap<>();
  private @Nullable List<Token> tokens;

  public ScriptText(Source source) {
    this.source = source;
  }

  public static ScriptText read(Draft draft, String path) throws InputException {
    return new ScriptText(new Source(path, draft.files().readText(path)));
  }

  /** Returns the scripts that can name the things in a parent: a room's own, or else all. */
  public static List<ScriptText> thatSee(Draft draft, EObject parent) throws InputException {
    Game game = draft.game();
    List<EObject> owners =
        parent instanceof Room
            ? List.of(parent)
            : Stream.of(game.getScripts(), game.getRooms(), game.getDialogs())
                .<EObject>flatMap(List::stream)
                .toList();
    List<ScriptText> scripts = new ArrayList<>();
    for (String path : owners.stream().flatMap(owner -> ThingFiles.of(owner).stream()).toList()) {
      if (ProjectLayout.isScript(path) && draft.files().exists(path)) {
        scripts.add(read(draft, path));
      }
    }
    return scripts;
  }

  /** Returns a text with more lines after an empty one, in its own line ends. */
  public static String appended(String text, String lines) {
    String gap =
        text.isEmpty() || text.endsWith("\n\n") || text.endsWith("\n\r\n")
            ? ""
            : text.endsWith("\n") ? "\n" : "\n\n";
    return text + (gap + lines).replace("\n", lineEnd(text));
  }

  public static String emptyFunction(String heading) {
    return heading + "\n{\n  \n}\n";
  }

  public static String lineEnd(String text) {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }

  public Source source() {
    return source;
  }

  public String path() {
    return source.file();
  }

  public boolean isDialog() {
    return ProjectLayout.isDialog(path());
  }

  public List<Token> tokens() {
    List<Token> known = tokens;
    if (known == null) {
      String script =
          isDialog()
              ? NOT_INDENTED
                  .matcher(source.text())
                  .replaceAll(line -> " ".repeat(line.end() - line.start()))
              : source.text();
      known =
          Lexer.tokens(new Source(path(), script)).stream()
              .map(token -> token.at(new Span(source, token.span().start(), token.span().end())))
              .toList();
      tokens = known;
    }
    return known;
  }

  /** Returns the token at an index, or an empty one outside the text. */
  public Token token(int index) {
    return index >= 0 && index < tokens().size()
        ? tokens().get(index)
        : new Token(Token.Kind.FAULT, "", new Span(source, 0, 0));
  }

  /** Returns the indices of the tokens that are a name, and not a struct's member of that name. */
  public List<Integer> indicesOf(String name) {
    if (names.isEmpty() && source.text().contains(name)) {
      indexNames();
    }
    return names.getOrDefault(name, List.of());
  }

  private void indexNames() {
    boolean inStruct = false;
    boolean inBody = false;
    int brackets = 0;
    for (int index = 0; index < tokens().size(); index++) {
      Token token = token(index);
      inStruct = token.is("struct") || inStruct && !token.is("}") && (inBody || !token.is(";"));
      inBody = inStruct && (inBody || token.is("{"));
      brackets =
          !inBody
              ? 0
              : brackets
                  + (token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0);
      if (token.isWord()
          && !(inBody && brackets == 0)
          && !token(index - 1).is(".")
          && !token(index - 1).is("::")) {
        names.computeIfAbsent(token.text(), word -> new ArrayList<>()).add(index);
      }
    }
  }

  public List<Span> uses(String name) {
    return indicesOf(name).stream().map(index -> token(index).span()).toList();
  }

  /** Tells whether a name is declared here, which is told by a type before it. */
  public boolean declares(String name) {
    return indicesOf(name).stream()
        .anyMatch(
            index -> {
              boolean pointer =
                  token(index - 1).is("*")
                      && token(index - 2).text().matches("[A-Z]\\w*[a-z]\\w*|GUI");
              return pointer
                  || token(index - 1).isWord() && !BEFORE_A_USE.contains(token(index - 1).text());
            });
  }

  /**
   * Returns the tokens that are the first argument of, assigned to or compared with one of some
   * names.
   */
  public Stream<Token> after(Set<String> names) {
    return names.stream().noneMatch(source.text()::contains)
        ? Stream.empty()
        : IntStream.range(0, tokens().size())
            .filter(
                index ->
                    names.contains(token(index).text())
                        && token(index + 1).text().matches("\\(|[=!]?="))
            .mapToObj(index -> token(index + 2));
  }

  /** Returns the end of the first line in a function's body, if the function is defined here. */
  public Optional<Location> bodyOf(String function) {
    for (int start : indicesOf(function)) {
      int close = start;
      while (close < tokens().size() && !token(close).is(")")) {
        close++;
      }
      if (token(start - 1).isWord() && token(start + 1).is("(") && token(close + 1).is("{")) {
        Span open = token(close + 1).span();
        int next = source.text().indexOf('\n', open.end()) + 1;
        return Optional.of(
            next == 0
                ? open.location()
                : new Location(path(), open.line() + 1, lineAt(next).length() + 1, 0));
      }
    }
    return Optional.empty();
  }

  /** Returns the line that holds an offset, without its end. */
  public String lineAt(int offset) {
    String text = source.text();
    int end = text.indexOf('\n', offset);
    return text.substring(text.lastIndexOf('\n', offset - 1) + 1, end < 0 ? text.length() : end)
        .replace("\r", "");
  }
}
