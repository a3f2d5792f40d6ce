package org.questwright.lang.ide;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.questwright.compiler.link.CompilationUnit;
import org.questwright.edit.things.ThingLists;
import org.questwright.edit.things.ThingNames;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.Room;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.runtime.program.ScriptHost;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.SymbolFlag;
import org.questwright.script.tree.Definitions;
import org.questwright.script.tree.FunctionDefinition;
import org.questwright.script.tree.Statement;

/** One occurrence of a name in a script or dialog, with what it refers to. */
public record NameOccurrence(ScriptDocument document, Span span, Referent referent) {
  public Optional<Symbol> symbol() {
    return referent instanceof Referent.OfSymbol known
        ? Optional.of(known.symbol())
        : Optional.empty();
  }

  /** Returns its symbol, if that is of a kind. */
  public <S extends Symbol> Optional<S> symbol(Class<S> kind) {
    return symbol().filter(kind::isInstance).map(kind::cast);
  }

  /** Returns the name that it was declared with, by whichever spelling it is used here. */
  public String declaredName() {
    return thing().map(ThingNames::of).orElseGet(span::text);
  }

  /** Returns the part of the game's model that it stands for. */
  public Optional<EObject> thing() {
    if (referent instanceof Referent.OfThing known) {
      return Optional.of(known.thing());
    }
    if (declaration().isPresent()) {
      return Optional.empty();
    }
    if (referent instanceof Referent.OfMacro known) {
      // The language's own macros win over those for things' numbers.
      return document
          .analysis()
          .thingCalled(known.macro().name())
          .filter(
              thing ->
                  known.macro().body().size() == 1
                      && known
                          .macro()
                          .body()
                          .get(0)
                          .is(ThingLists.number(thing).map(String::valueOf).orElse("")));
    }
    return symbol().flatMap(this::thingOf);
  }

  /** Returns where a script defines it, or else declares it. The engine's names have no place. */
  public Optional<Location> definition() {
    return symbol()
        .flatMap(this::defined)
        .flatMap(it -> it.site().declaration())
        .or(this::declaration)
        .map(Span::location);
  }

  /** Returns the declaration that this document sees, which may be an import. */
  public Optional<Span> declaration() {
    return referent instanceof Referent.OfMacro known
        ? known.macro().definition()
        : symbol().flatMap(it -> it.site().declaration());
  }

  /** Returns a value that is equal for all names of one analysis that stand for the same. */
  public Object identity() {
    Optional<Object> known = thing().<Object>map(it -> it).or(this::definition);
    return known.isPresent()
        ? known.get()
        : referent instanceof Referent.OfCommand ? referent : qualified();
  }

  /** Returns its name after that of its type, as in {@code Character.Walk}. */
  public String qualified() {
    return symbol().flatMap(NameOccurrence::ownerOf).map(owner -> owner.name() + ".").orElse("")
        + span.text();
  }

  /** Returns the struct that has a function or an attribute. */
  public static Optional<StructType> ownerOf(Symbol symbol) {
    return symbol instanceof Symbol.Attribute attribute
        ? attribute.getter().owner()
        : symbol instanceof Symbol.Function function ? function.owner() : Optional.empty();
  }

  private Optional<EObject> thingOf(Symbol symbol) {
    if (symbol instanceof Symbol.GameThing thing) {
      if (thing.name().equals("this")) {
        return Optional.of(document.owner());
      }
      if (document.owner() instanceof Room room
          && Set.of(ScriptHost.ThingKind.OBJECT, ScriptHost.ThingKind.HOTSPOT)
              .contains(thing.kind())) {
        return room.eContents().stream()
            .filter(part -> ThingNames.of(part).equals(thing.name()))
            .findFirst();
      }
    }
    boolean fromModel =
        symbol instanceof Symbol.GameThing
            || symbol instanceof Symbol.Variable
            || symbol instanceof Symbol.Constant;
    return fromModel ? document.analysis().thingCalled(symbol.name()) : Optional.empty();
  }

  /**
   * Follows an import as the linker does. Where that finds nothing, any module's definition counts.
   */
  private Optional<Symbol> defined(Symbol symbol) {
    boolean linked =
        symbol instanceof Symbol.Function
            || symbol instanceof Symbol.Variable variable
                && variable.storage() == Symbol.Storage.GLOBAL;
    if (!linked || symbol.site().declaration().isEmpty() || !symbol.has(SymbolFlag.IMPORT)) {
      return Optional.empty();
    }
    String name = symbol instanceof Symbol.Function function ? function.fullName() : symbol.name();
    List<Definitions> modules =
        document.analysis().checked().units().stream()
            .filter(unit -> unit.kind() == GameCode.Kind.MODULE)
            .map(CompilationUnit::definitions)
            .sorted(Comparator.comparing(module -> !module.exports().contains(name)))
            .toList();
    return Stream.concat(Stream.of(document.script().definitions()), modules.stream())
        .<Symbol>flatMap(
            script ->
                symbol instanceof Symbol.Function
                    ? Stream.ofNullable(script.functions().get(name))
                        .map(FunctionDefinition::function)
                    : Stream.ofNullable(script.variables().get(name))
                        .map(Statement.Declare::variable))
        .findFirst();
  }
}
