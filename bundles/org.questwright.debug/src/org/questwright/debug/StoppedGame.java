package org.questwright.debug;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.questwright.debug.inspect.Evaluator;
import org.questwright.debug.inspect.InspectedValue;
import org.questwright.debug.inspect.InspectionScope;
import org.questwright.debug.inspect.Inspector;
import org.questwright.debug.inspect.ValueFormatter;
import org.questwright.debug.trace.Activation;
import org.questwright.script.runtime.ScriptError;

/**
 * The stack frames and variables of a game that the debugger has stopped, in the Debug Adapter
 * Protocol's terms. Their ids last until the game goes on.
 */
final class StoppedGame {
  /** The game that is looked at. */
  interface Game {
    /** Returns the viewpoint outside all functions. */
    InspectionScope outside();

    Inspector inspector(InspectionScope from);

    Evaluator evaluator();
  }

  /** Lists some of the rows below a scope or a value. */
  private interface Rows {
    List<InspectedValue> list(int start, int count);
  }

  private record Node(Inspector inspector, Rows rows) {}

  /** A client that asks for all of a huge array gets this many elements. */
  private static final int MOST_ROWS = 10_000;

  /** Runaway recursion leaves many thousands. */
  private static final int MOST_FRAMES = 200;

  private final Path project;
  private final List<Activation> calls;
  private final Game game;
  private final List<Node> nodes = new ArrayList<>();

  StoppedGame(Path project, List<Activation> calls, Game game) {
    this.project = project;
    this.calls = calls.subList(0, Math.min(calls.size(), MOST_FRAMES));
    this.game = game;
  }

  /** Lists the calls, or one frame without a source if no script is running. */
  StackTraceResponse frames(StackTraceArguments request) {
    List<StackFrame> frames = new ArrayList<>();
    for (int index = 0; index < Math.max(1, calls.size()); index++) {
      StackFrame frame = new StackFrame();
      frame.setId(index + 1);
      frame.setName("No script is running");
      if (index < calls.size()) {
        Activation call = calls.get(index);
        Source source = new Source();
        source.setName(call.file());
        source.setPath(project.resolve(call.file()).toString());
        frame.setName(call.title());
        frame.setSource(source);
        frame.setLine(call.line());
        frame.setColumn(1);
      }
      frames.add(frame);
    }
    StackTraceResponse response = new StackTraceResponse();
    response.setTotalFrames(frames.size());
    response.setStackFrames(
        frames.stream()
            .skip(number(request.getStartFrame(), 0))
            .limit(number(request.getLevels(), MOST_FRAMES))
            .toArray(StackFrame[]::new));
    return response;
  }

  ScopesResponse scopes(int frame) {
    Inspector inspector = game.inspector(scope(frame));
    ScopesResponse response = new ScopesResponse();
    response.setScopes(
        new Scope[] {
          scope("Locals", inspector, inspector::locals),
          scope("Globals", inspector, inspector::globals),
          scope("Game", inspector, inspector::things)
        });
    return response;
  }

  VariablesResponse variables(VariablesArguments request) {
    Node node = node(request.getVariablesReference());
    ValueFormatter texts = node.inspector().texts();
    List<InspectedValue> rows =
        node.rows().list(number(request.getStart(), 0), number(request.getCount(), MOST_ROWS));
    VariablesResponse response = new VariablesResponse();
    response.setVariables(
        rows.stream()
            .filter(
                row ->
                    request.getFilter() == null
                        || row.name().startsWith("[")
                            == (request.getFilter() == VariablesArgumentsFilter.INDEXED))
            .map(row -> variable(node.inspector(), texts, row))
            .toArray(Variable[]::new));
    return response;
  }

  EvaluateResponse evaluate(EvaluateArguments request) {
    InspectionScope from = scope(number(request.getFrameId(), 1));
    Variable value = evaluated(game.inspector(from), request.getExpression());
    EvaluateResponse response = new EvaluateResponse();
    response.setResult(value.getValue());
    response.setType(value.getType());
    response.setVariablesReference(value.getVariablesReference());
    response.setIndexedVariables(value.getIndexedVariables());
    return response;
  }

  /** Assigns an expression's value, so that the script language's own rules apply. */
  SetVariableResponse set(SetVariableArguments request) {
    Node node = node(request.getVariablesReference());
    String name = request.getName();
    int start =
        name.matches("\\[\\d{1,9}]") ? Integer.parseInt(name.substring(1, name.length() - 1)) : 0;
    InspectedValue target =
        node.rows().list(start, 1).stream()
            .filter(row -> row.name().equals(name))
            .findFirst()
            .orElseThrow(() -> new ScriptError("there is no '" + name + "' here"));
    game.evaluator().evaluate(target.path() + " = " + request.getValue(), node.inspector().scope());
    Variable value = evaluated(node.inspector(), target.path());
    SetVariableResponse response = new SetVariableResponse();
    response.setValue(value.getValue());
    response.setType(value.getType());
    response.setVariablesReference(value.getVariablesReference());
    response.setIndexedVariables(value.getIndexedVariables());
    return response;
  }

  private Variable evaluated(Inspector inspector, String expression) {
    return variable(
        inspector, inspector.texts(), game.evaluator().evaluate(expression, inspector.scope()));
  }

  private Variable variable(Inspector inspector, ValueFormatter texts, InspectedValue value) {
    Variable variable = new Variable();
    variable.setName(value.name());
    variable.setEvaluateName(value.path());
    variable.setType(value.type().toString());
    variable.setValue(texts.of(value));
    variable.setVariablesReference(
        value.hasParts()
            ? add(new Node(inspector, (start, count) -> inspector.parts(value, start, count)))
            : 0);
    if (value.length() > 0) {
      variable.setIndexedVariables(value.length());
    }
    return variable;
  }

  private Scope scope(String name, Inspector inspector, Supplier<List<InspectedValue>> values) {
    Scope scope = new Scope();
    scope.setName(name);
    scope.setVariablesReference(add(new Node(inspector, (start, count) -> values.get())));
    return scope;
  }

  private InspectionScope scope(int frame) {
    if (frame < 1 || frame > Math.max(1, calls.size())) {
      throw new ScriptError("there is no frame " + frame);
    }
    return calls.isEmpty() ? game.outside() : InspectionScope.of(calls.get(frame - 1));
  }

  private int add(Node node) {
    nodes.add(node);
    return nodes.size();
  }

  private Node node(int reference) {
    if (reference < 1 || reference > nodes.size()) {
      throw new ScriptError("this value is from before the game went on");
    }
    return nodes.get(reference - 1);
  }

  /** The protocol leaves a number out, or makes it 0, to mean the usual. */
  private static int number(@Nullable Integer given, int usual) {
    return given == null || given <= 0 ? usual : given;
  }
}
