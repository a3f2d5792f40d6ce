package org.questwright.lang.ide;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.questwright.analysis.things.GameThings;
import org.questwright.edit.script.ScriptText;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.Panel;
import org.questwright.script.runtime.catalog.ApiMeaning;
import org.questwright.script.runtime.catalog.Meaning;
import org.questwright.script.runtime.catalog.Role;
import org.questwright.script.source.Token;
import org.questwright.script.symbol.ApiMeanings;
import org.questwright.script.symbol.Symbol;

/**
 * Tells whose loops, frames, options or controls a call or an attribute means. It reads tokens, so
 * that it works in an unfinished statement.
 */
final class CallContext {
  private final ScriptDocument document;
  private final ScriptText text;
  private final OperandResolver operands;

  /** The index of the function's or attribute's name. */
  private final int name;

  CallContext(ScriptDocument document, int name) {
    this.document = document;
    this.name = name;
    text = document.text();
    operands = new OperandResolver(document);
  }

  /** Returns what a parameter of the API, or of the game's own function, stands for. */
  static Optional<Meaning> meaningOf(ScriptDocument document, Symbol.Function function, int index) {
    return function.api().isPresent()
        ? ApiMeanings.ofParameter(function, index).map(ApiMeaning::kind)
        : document
            .analysis()
            .flow()
            .meaningOf(document.analysis().checked().unit(document.file()), function, index);
  }

  /** Returns the view, loop, dialog or GUI that the script itself gives for a kind of part. */
  Optional<EObject> ownerOf(Meaning part) {
    return switch (part) {
      case LOOP -> view();
      case FRAME ->
          view()
              .flatMap(
                  view ->
                      argument(Meaning.LOOP)
                          .flatMap(this::numberAt)
                          .map(things().numbered(Meaning.LOOP, view)::get));
      case OPTION -> given(Meaning.DIALOG).or(() -> receiver().filter(Dialog.class::isInstance));
      case CONTROL -> given(Meaning.GUI).or(() -> receiver().filter(Panel.class::isInstance));
      default -> Optional.empty();
    };
  }

  /** Returns the view that the character or object starts the game with, which is only a guess. */
  Optional<EObject> firstView() {
    return argument(Meaning.VIEW).isPresent()
        ? Optional.empty()
        : actor()
            .filter(GameCharacter.class::isInstance)
            .map(actor -> ((GameCharacter) actor).getNormalView());
  }

  private Optional<EObject> view() {
    if (argument(Meaning.VIEW).isPresent()) {
      return given(Meaning.VIEW);
    }
    Optional<EObject> actor = actor();
    int depth = 0;
    for (int at = name - 1; actor.isPresent() && at > 0; at--) {
      Token token = text.token(at);
      depth += token.is("}") ? 1 : token.is("{") && depth > 0 ? -1 : 0;
      if (token.is("{") && document.contextAt(token.span().start() - 1).function().isEmpty()) {
        break;
      }
      CallContext earlier = new CallContext(document, at);
      if (text.token(at + 1).is("(") && earlier.changesView() && earlier.actor().equals(actor)) {
        // A block that has ended may not have run.
        return depth == 0 ? earlier.given(Meaning.VIEW) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private boolean changesView() {
    return function().stream()
        .flatMap(
            function ->
                Stream.concat(
                    ApiMeanings.ofResult(function).stream(),
                    IntStream.range(0, function.parameters().size())
                        .boxed()
                        .flatMap(index -> ApiMeanings.ofParameter(function, index).stream())))
        .anyMatch(meaning -> meaning.role() == Role.SHOWS || meaning.role() == Role.UNLOCKS);
  }

  private Optional<EObject> actor() {
    return given(Meaning.CHARACTER).or(() -> given(Meaning.OBJECT)).or(this::receiver);
  }

  /** Returns the thing before the dot, as in {@code dShop.} or {@code dialog[3].}. */
  private Optional<EObject> receiver() {
    Token last = text.token(name - 2);
    if (!text.token(name - 1).is(".")) {
      return Optional.empty();
    } else if (last.is("]")) {
      return text.token(name - 4).is("[")
          ? MeantThings.after(document, name - 4)
              .flatMap(meant -> numberAt(name - 3).map(meant.byNumber()::get))
          : Optional.empty();
    } else if (last.is("player")) {
      return Optional.ofNullable(things().game().getPlayer());
    }
    return last.is("this") && document.isDialog()
        ? Optional.of(document.owner())
        : operands
            .symbolAt(name - 2)
            .flatMap(symbol -> document.analysis().targets().thingOf(symbol, document.owner()));
  }

  private Optional<EObject> given(Meaning kind) {
    return argument(kind)
        .flatMap(
            index ->
                MeantThings.after(document, index - 1)
                    .flatMap(meant -> numberAt(index).map(meant.byNumber()::get)));
  }

  /** Returns the index of the first token of the argument that stands for a kind of thing. */
  private Optional<Integer> argument(Meaning kind) {
    Optional<Symbol.Function> function = function();
    int depth = 0;
    int count = 0;
    for (int at = name + 1; function.isPresent() && at < text.tokens().size(); at++) {
      Token token = text.token(at);
      depth += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
      if (depth == 0 || token.is(";") || count == function.get().parameters().size()) {
        break;
      } else if ((at == name + 1 || token.is(",") && depth == 1)
          && meaningOf(document, function.get(), count++).equals(Optional.of(kind))) {
        return Optional.of(at + 1);
      }
    }
    return Optional.empty();
  }

  /** Returns the value of a number or a macro that is a whole argument or index. */
  private Optional<Integer> numberAt(int index) {
    String word = text.token(index).text();
    return Stream.of(",", ")", "]").noneMatch(text.token(index + 1)::is)
        ? Optional.empty()
        : MeantThings.parse(
            document
                .scope()
                .macros()
                .find(word)
                .filter(macro -> macro.body().size() == 1)
                .map(macro -> macro.body().get(0).text())
                .orElse(word));
  }

  private Optional<Symbol.Function> function() {
    return operands
        .symbolAt(name)
        .filter(Symbol.Function.class::isInstance)
        .map(Symbol.Function.class::cast);
  }

  private GameThings things() {
    return document.analysis().things();
  }
}
