package org.questwright.lang.ide.navigate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.questwright.edit.script.DialogText;
import org.questwright.lang.ide.Operands;
import org.questwright.lang.ide.Page;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.EnumType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;
import org.questwright.script.tree.Reference;

/**
 * Something that a page declares.
 *
 * @param span its name
 * @param whole all of its text, as far as that is known
 */
public record Outline(
    String name, String detail, Kind kind, Span span, Span whole, List<Outline> parts) {
  /** What is declared. */
  public enum Kind {
    FUNCTION,
    VARIABLE,
    FIELD,
    STRUCT,
    ENUM,
    CONSTANT,
    ENTRY
  }

  /** Returns a script's declarations or a dialog's entry points, in the order of the text. */
  public static List<Outline> of(Page page) {
    if (page.isDialog()) {
      DialogText dialog = new DialogText(page.source());
      return dialog.entries().stream()
          .map(
              entry ->
                  new Outline(
                      entry.isStart() ? "@S" : "@" + entry.number(),
                      entry.isStart() ? "Start" : entry.option().text(),
                      Kind.ENTRY,
                      dialog.inFile(entry.lines().get(0).span()),
                      dialog.inFile(
                          entry.lines().get(0), entry.lines().get(entry.lines().size() - 1)),
                      List.of()))
          .toList();
    }
    Map<Type, List<Outline>> parts = new HashMap<>();
    List<Symbol> global = new ArrayList<>();
    for (Symbol symbol :
        page.script().references().stream()
            .filter(Reference::isDeclaration)
            .map(Reference::symbol)
            .distinct()
            .toList()) {
      Optional<Type> holder =
          symbol instanceof Symbol.Constant constant
              ? Optional.of(constant.type())
              : page.script().structs().stream()
                  .filter(struct -> struct.members().get(symbol.name()) == symbol)
                  .<Type>map(struct -> struct)
                  .findFirst();
      if (holder.isPresent()) {
        parts
            .computeIfAbsent(holder.get(), type -> new ArrayList<>())
            .add(item(page, symbol, true, List.of()));
      } else if (!(symbol instanceof Symbol.Variable variable)
          || variable.storage() == Symbol.Storage.GLOBAL) {
        global.add(symbol);
      }
    }
    Stream<Outline> macros =
        page.script().macroUses().stream()
            .filter(use -> use.macro().definition().equals(Optional.of(use.span())))
            .map(
                use ->
                    new Outline(
                        use.macro().name(), "", Kind.CONSTANT, use.span(), use.span(), List.of()));
    return Stream.concat(
            macros,
            global.stream()
                .map(
                    symbol ->
                        item(
                            page,
                            symbol,
                            false,
                            symbol instanceof Symbol.TypeName name
                                ? parts.getOrDefault(name.type(), List.of())
                                : List.of())))
        .sorted(Comparator.comparingInt(item -> item.span().start()))
        .toList();
  }

  private static Outline item(Page page, Symbol symbol, boolean inner, List<Outline> parts) {
    Span span = symbol.site().declaration().orElseThrow();
    if (symbol instanceof Symbol.Function function) {
      Span whole =
          Optional.ofNullable(page.script().definitions().functions().get(function.fullName()))
              .filter(definition -> definition.function().site().equals(function.site()))
              .map(definition -> span.to(definition.body().span()))
              .orElse(span);
      return new Outline(
          inner ? function.name() : function.fullName(),
          function.parameters().stream()
              .map(parameter -> parameter.type().toString())
              .collect(Collectors.joining(", ", "(", ")")),
          Kind.FUNCTION,
          span,
          whole,
          parts);
    } else if (symbol instanceof Symbol.TypeName name) {
      return new Outline(
          name.name(),
          "",
          name.type() instanceof EnumType ? Kind.ENUM : Kind.STRUCT,
          span,
          parts.isEmpty() ? span : span.to(parts.get(parts.size() - 1).span()),
          parts);
    } else if (symbol instanceof Symbol.Constant constant) {
      return new Outline(
          constant.name(), "= " + constant.value(), Kind.CONSTANT, span, span, parts);
    }
    return new Outline(
        symbol.name(),
        Operands.typeOf(symbol).toString(),
        inner ? Kind.FIELD : Kind.VARIABLE,
        span,
        span,
        parts);
  }
}
