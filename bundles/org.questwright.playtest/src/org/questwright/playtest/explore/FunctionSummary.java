package org.questwright.playtest.explore;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.questwright.playtest.drive.PlayEvent;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.tree.ChildNodes;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.Operator;
import org.questwright.script.tree.Statement;

/**
 * What the explorer guesses of one script function from its text.
 *
 * @param calls the script functions that it calls
 * @param texts the texts that it compares something with
 * @param acts whether it does more than speak and walk
 * @param readsMouse whether it reads the mouse's place, other than to hand it to the engine
 * @param locates whether it compares or divides that place, as for something that it has drawn
 */
record FunctionSummary(
    String file,
    String name,
    int firstLine,
    int lastLine,
    Set<String> words,
    Set<String> calls,
    List<String> texts,
    boolean acts,
    boolean readsMouse,
    boolean locates) {
  private static final Pattern WORD = Pattern.compile("GetGlobalInt\\s*\\(\\s*\\d+|\\w+");
  private static final Pattern TEXT_OR_COMMENT =
      Pattern.compile("\"(?:[^\"\\\\\\n]|\\\\.)*+\"|//.*+");
  private static final Pattern MOUSE = Pattern.compile("\\bmouse\\.[xy]\\b");
  private static final Pattern HARMLESS =
      Pattern.compile(
          "Say\\w*|Think|Display\\w*|Wait\\w*|Face\\w*|Play\\w*|Stop\\w*|Animate\\w*|(Un)?[lL]ockView\\w*|(Start|End)Cutscene");

  private static final Pattern COPY_OF_MOUSE =
      Pattern.compile("(\\w+)\\s*=[^;=,]*\\bmouse\\.[xy]\\b(?!\\s*,)");
  private static final Pattern COMPARING =
      Pattern.compile(
          "Said|CompareTo|Contains|IndexOf|StartsWith|EndsWith|Str(Case)?Comp|StrContains");

  static FunctionSummary of(String file, String name, Statement body) {
    Span span = body.span();
    String text = TEXT_OR_COMMENT.matcher(span.text()).replaceAll("");
    List<Statement> statements = statementsIn(body).toList();
    List<Expression> values =
        statements.stream()
            .flatMap(each -> ChildNodes.values(each).stream())
            .flatMap(FunctionSummary::expressionsIn)
            .toList();
    List<Expression.Call> calls =
        values.stream()
            .filter(Expression.Call.class::isInstance)
            .map(Expression.Call.class::cast)
            .toList();
    long pointing =
        calls.stream()
            .filter(call -> call.function().api().isPresent())
            .flatMap(call -> call.arguments().stream())
            .filter(argument -> MOUSE.matcher(argument.span().text()).matches())
            .count();
    boolean readsMouse = MOUSE.matcher(text).results().count() > pointing;
    return new FunctionSummary(
        file,
        name,
        span.line(),
        span.after().line(),
        wordsIn(text),
        calls.stream()
            .filter(call -> call.function().api().isEmpty())
            .map(call -> call.function().fullName())
            .collect(Collectors.toSet()),
        values.stream().flatMap(FunctionSummary::comparedTexts).distinct().toList(),
        statements.stream().anyMatch(FunctionSummary::acts),
        readsMouse,
        readsMouse && locates(text, values));
  }

  /** Returns the names and numbers in some code. */
  static Set<String> wordsIn(String code) {
    return WORD.matcher(TEXT_OR_COMMENT.matcher(code).replaceAll(""))
        .results()
        .map(word -> word.group().replaceAll("[\\s(]", ""))
        .collect(Collectors.toSet());
  }

  boolean isOfRoom() {
    return file.startsWith("rooms/");
  }

  boolean contains(PlayEvent.Reached line) {
    return file.equals(line.file()) && firstLine <= line.line() && line.line() <= lastLine;
  }

  private static boolean locates(String text, List<Expression> values) {
    Set<String> copies =
        COPY_OF_MOUSE
            .matcher(text)
            .results()
            .map(copy -> copy.group(1))
            .collect(Collectors.toSet());
    return values.stream()
        .filter(
            value ->
                value instanceof Expression.Binary test
                    && (test.operator().isOrdering() || test.operator() == Operator.DIVIDE))
        .map(value -> value.span().text())
        .anyMatch(
            code -> MOUSE.matcher(code).find() || !Collections.disjoint(wordsIn(code), copies));
  }

  private static Stream<String> comparedTexts(Expression value) {
    boolean compares =
        value instanceof Expression.Binary test && test.operator().isEquality()
            || value instanceof Expression.Call call
                && COMPARING.matcher(call.function().name()).matches();
    return !compares
        ? Stream.empty()
        : ChildNodes.operands(value).stream()
            .map(
                operand ->
                    operand instanceof Expression.Conversion turned ? turned.value() : operand)
            .filter(Expression.Constant.class::isInstance)
            .flatMap(
                operand ->
                    ((Expression.Constant) operand).value() instanceof String literal
                            && !literal.isBlank()
                        ? Stream.of(literal)
                        : value.span().text().matches("(?s).*(AsInt|StringToInt).*")
                            ? Stream.of(String.valueOf(((Expression.Constant) operand).value()))
                            : Stream.<String>empty());
  }

  static boolean acts(Statement statement) {
    if (statement instanceof Statement.Perform perform) {
      return perform.call() instanceof Expression.Call call
          && call.function().api().isPresent()
          && !HARMLESS.matcher(call.function().name()).matches()
          && !call.function().name().equals("Walk");
    }
    Expression target =
        statement instanceof Statement.Assign assignment
            ? assignment.target()
            : statement instanceof Statement.Update update ? update.target() : null;
    return target != null
        && !(target instanceof Expression.Variable use
            && use.variable().storage() != Symbol.Storage.GLOBAL);
  }

  static Stream<Statement> statementsIn(Statement statement) {
    return Stream.concat(
        Stream.of(statement),
        ChildNodes.statements(statement).stream().flatMap(FunctionSummary::statementsIn));
  }

  static Stream<Expression> expressionsIn(Expression value) {
    return Stream.concat(
        Stream.of(value),
        ChildNodes.operands(value).stream().flatMap(FunctionSummary::expressionsIn));
  }
}
