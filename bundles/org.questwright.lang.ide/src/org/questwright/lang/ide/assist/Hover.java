package org.questwright.lang.ide.assist;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.questwright.edit.art.PictureCache;
import org.questwright.edit.things.ThingLists;
import org.questwright.edit.things.Titles;
import org.questwright.lang.ide.GameAnalysis;
import org.questwright.lang.ide.MeantThings;
import org.questwright.lang.ide.NameOccurrence;
import org.questwright.lang.ide.Referent;
import org.questwright.lang.ide.ScriptDocument;
import org.questwright.model.game.Frame;
import org.questwright.model.game.Loop;
import org.questwright.script.source.Span;
import org.questwright.script.source.Token;
import org.questwright.script.symbol.Symbol;

/**
 * What an editor shows about the name under the mouse.
 *
 * @param heading its declaration
 * @param picture the file of the picture that stands for it
 */
public record Hover(Span span, String heading, String help, Optional<String> picture) {
  public static Optional<Hover> at(ScriptDocument document, int offset) {
    return document.nameAt(offset).map(Hover::of).or(() -> ofOption(document, offset));
  }

  private static Optional<Hover> ofOption(ScriptDocument document, int offset) {
    int index = document.tokenBefore(offset + 1);
    Token token = document.text().token(index);
    if (token.kind() != Token.Kind.LITERAL || !token.span().touches(offset)) {
      return Optional.empty();
    }
    return MeantThings.after(document, index - 1)
        .flatMap(
            meant ->
                meant.options().stream()
                    .filter(option -> token.is(Integer.toString(option.number())))
                    .findFirst()
                    .map(
                        option ->
                            new Hover(
                                token.span(),
                                Titles.of(meant.dialog().orElseThrow())
                                    + " › Option "
                                    + option.number(),
                                option.text(),
                                Optional.empty())));
  }

  private static Hover of(NameOccurrence name) {
    Optional<EObject> thing = name.thing();
    String heading = thing.map(Titles::path).orElse("");
    if (name.referent() instanceof Referent.OfCommand known) {
      return new Hover(
          name.span(), known.command().usage(), known.command().help(), Optional.empty());
    } else if (name.referent() instanceof Referent.OfMacro known) {
      heading = SignaturePrinter.of(known.macro());
    } else if (name.referent() instanceof Referent.OfSymbol known) {
      heading = new SignaturePrinter(name.document()).of(known.symbol());
    }
    return new Hover(
        name.span(),
        heading,
        thing.map(Hover::describe).orElseGet(() -> help(name)),
        thing
            .flatMap(PictureCache::previewFile)
            .filter(name.document().analysis().files()::exists));
  }

  static String describe(EObject thing) {
    if (thing instanceof Loop || thing instanceof Frame) {
      return Titles.of(thing) + ": " + contents(thing);
    }
    String detail = Titles.detail(thing);
    return Titles.ofType(thing.eClass())
        + ThingLists.number(thing).map(number -> " " + number).orElse("")
        + (detail.isEmpty() ? "" : ": " + detail);
  }

  /** Says what a loop or a frame shows. */
  static String contents(EObject part) {
    return part instanceof Loop loop
        ? Titles.count(loop.getFrames().size(), "frame")
        : "sprite " + ((Frame) part).getImage();
  }

  /** The comment may be at the definition, or at the import in any header. */
  private static String help(NameOccurrence name) {
    GameAnalysis analysis = name.document().analysis();
    Stream<Span> imported =
        name
            .symbol(Symbol.Function.class)
            .map(function -> name.document().scope().before().symbols().get(function.fullName()))
            .flatMap(earlier -> earlier.site().declaration())
            .stream();
    return Stream.of(
            name.declaration().stream().map(Span::location),
            imported.map(Span::location),
            name.definition().stream())
        .flatMap(places -> places)
        .flatMap(
            place ->
                analysis
                    .document(place.file())
                    .map(document -> Documentation.comment(document.source(), place.line()))
                    .stream())
        .filter(comment -> !comment.isEmpty())
        .findFirst()
        .or(() -> name.symbol().map(symbol -> symbol.site().help()))
        .orElse("");
  }
}
