package org.questwright.lang.ide.navigate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.questwright.edit.naming.Usages;
import org.questwright.edit.script.EventHandlers;
import org.questwright.edit.things.ThingLists;
import org.questwright.lang.ide.Analysis;
import org.questwright.lang.ide.Name;
import org.questwright.lang.ide.Numbers;
import org.questwright.lang.ide.Page;
import org.questwright.model.game.Game;
import org.questwright.model.game.Room;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.game.Sprite;
import org.questwright.script.symbol.Symbol;

/** Finds where the scripts, the dialogs and the model use something. */
public final class References {
  private References() {}

  /** Returns all names that stand for the same as this one, with its declarations. */
  public static List<Name> inScripts(Name target) {
    Object identity = target.identity();
    Optional<String> number = target.thing().flatMap(ThingLists::number).map(String::valueOf);
    String word = target.span().text();
    return target
        .page()
        .analysis()
        .pages()
        .filter(page -> target.thing().isPresent() || page.source().text().contains(word))
        .flatMap(
            page ->
                Stream.concat(
                        page.names().stream()
                            .filter(
                                name ->
                                    target.thing().isPresent() || name.span().text().equals(word)),
                        number.stream().flatMap(it -> numbers(page, it)))
                    .filter(name -> name.identity().equals(identity))
                    .sorted(Comparator.comparingInt(name -> name.span().start())))
        .toList();
  }

  /** Returns the properties that refer to a thing, or the events that are linked to a function. */
  public static List<EStructuralFeature.Setting> inModel(Name target) {
    Game game = target.page().analysis().model();
    if (target.thing().isPresent()) {
      return Usages.inModel(game, List.of(target.thing().get()));
    }
    return linkable(target).stream()
        .flatMap(ThingLists::tree)
        .flatMap(
            thing ->
                EventHandlers.events(thing).stream()
                    .filter(event -> thing.eGet(event).equals(target.span().text()))
                    .map(((InternalEObject) thing)::eSetting))
        .toList();
  }

  /** Returns the parts of the model whose events can be linked to a function. */
  private static List<EObject> linkable(Name target) {
    Analysis analysis = target.page().analysis();
    Optional<EObject> home =
        target
            .definition()
            .filter(
                place ->
                    target
                        .symbol(Symbol.Function.class)
                        .filter(function -> function.owner().isEmpty())
                        .isPresent())
            .flatMap(place -> analysis.page(place.file()))
            .map(Page::owner);
    return home.filter(ScriptModule.class::isInstance).isPresent()
        ? analysis.model().eContents().stream()
            .filter(part -> !(part instanceof Room || part instanceof Sprite))
            .toList()
        : home.stream().toList();
  }

  private static Stream<Name> numbers(Page page, String number) {
    return IntStream.range(0, page.text().tokens().size())
        .filter(index -> page.text().token(index).is(number))
        .boxed()
        .flatMap(index -> Numbers.at(page, index).stream());
  }
}
