package org.questwright.lang.ide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.questwright.analysis.things.GameThings;
import org.questwright.compiler.link.CompilationUnit;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.Room;
import org.questwright.model.project.ProjectLayout;
import org.questwright.script.runtime.catalog.Meaning;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.source.Token;
import org.questwright.script.symbol.ApiMeanings;
import org.questwright.script.symbol.Symbol;

/** Tells which of the game's things a number or a text stands for, by where it is written. */
public final class MeantThings {
  private final ScriptDocument document;
  private final Meaning kind;

  private final CallContext context;

  private MeantThings(ScriptDocument document, Meaning kind, int name) {
    this.document = document;
    this.kind = kind;
    context = new CallContext(document, name);
  }

  /** Returns the things that a value can mean which starts after the token at an index. */
  public static Optional<MeantThings> after(ScriptDocument document, int index) {
    OperandResolver operands = new OperandResolver(document);
    Token token = document.text().token(index);
    if (token.is("(") || token.is(",")) {
      return operands
          .argumentAfter(index)
          .flatMap(
              call ->
                  CallContext.meaningOf(document, call.function(), call.argument())
                      .map(
                          kind ->
                              new MeantThings(
                                  document, kind, document.tokenBefore(call.bracket().start()))));
    }
    return operands
        .symbolAt(index - 1)
        .filter(Symbol.Attribute.class::isInstance)
        .map(Symbol.Attribute.class::cast)
        .flatMap(
            attribute ->
                token.is("[")
                    ? ApiMeanings.ofParameter(attribute.getter(), 0)
                    : Stream.of("=", "==", "!=").anyMatch(token::is)
                        ? ApiMeanings.ofValue(attribute)
                        : Optional.empty())
        .map(meaning -> new MeantThings(document, meaning.kind(), index - 1));
  }

  /** Returns the token at an index as a name, if it is a thing's number or name. */
  public static Optional<NameOccurrence> at(ScriptDocument document, int index) {
    Token token = document.text().token(index);
    String text = token.text();
    if (token.kind() != Token.Kind.LITERAL
        || Stream.of(",", ")", "]", ";", "&&", "||")
            .noneMatch(document.text().token(index + 1)::is)) {
      return Optional.empty();
    }
    return after(document, index - 1)
        .flatMap(
            meant ->
                text.startsWith("\"")
                    ? meant
                        .things()
                        .find(meant.kind, meant.room(), text.substring(1, text.length() - 1))
                    : parse(text).map(meant.byNumber()::get))
        .map(thing -> new NameOccurrence(document, token.span(), new Referent.OfThing(thing)));
  }

  static Optional<Integer> parse(String text) {
    return text.matches("\\d{1,9}") ? Optional.of(Integer.parseInt(text)) : Optional.empty();
  }

  /** It is empty if the script does not tell whose objects, areas, loops or controls are meant. */
  public SortedMap<Integer, EObject> byNumber() {
    return things().numbered(kind, context.ownerOf(kind).or(this::room).orElse(things().game()));
  }

  /** Returns those, or else the loops of the view that a character starts with. */
  public SortedMap<Integer, EObject> likely() {
    SortedMap<Integer, EObject> known = byNumber();
    return known.isEmpty() && kind == Meaning.LOOP
        ? context.firstView().map(view -> things().numbered(kind, view)).orElse(known)
        : known;
  }

  /** Returns the dialog whose option is meant. */
  public Optional<Dialog> dialog() {
    return context.ownerOf(kind).filter(Dialog.class::isInstance).map(Dialog.class::cast);
  }

  /** Returns the options of that dialog, which are text and not things of the model. */
  public List<DialogScript.Option> options() {
    return dialog()
        .flatMap(dialog -> document.analysis().checked().unit(ProjectLayout.script(dialog)))
        .map(CompilationUnit::options)
        .orElse(List.of());
  }

  public Map<String, EObject> byName() {
    return things().named(kind, room());
  }

  private GameThings things() {
    return document.analysis().things();
  }

  private Optional<Room> room() {
    return document.owner() instanceof Room room && GameThings.belongsToARoom(kind)
        ? Optional.of(room)
        : Optional.empty();
  }
}
