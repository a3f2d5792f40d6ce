package org.questwright.lang.ide.assist;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.questwright.lang.ide.Meaning;
import org.questwright.lang.ide.Name;
import org.questwright.lang.ide.Operands;
import org.questwright.lang.ide.Page;
import org.questwright.lang.ide.assist.Proposals.Rank;
import org.questwright.lang.ide.style.Run;
import org.questwright.lang.ide.style.Style;
import org.questwright.lang.ide.style.Syntax;
import org.questwright.model.project.ProjectLayout;
import org.questwright.script.check.LocalContext;
import org.questwright.script.parse.Keywords;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.source.Macro;
import org.questwright.script.source.Span;
import org.questwright.script.source.Token;
import org.questwright.script.symbol.ArrayType;
import org.questwright.script.symbol.EnumType;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.SymbolFlag;
import org.questwright.script.symbol.Type;

/** Proposes what may be typed at a place in a script or dialog. */
public final class Completion {
  /** A field of a snippet: its number, and its first text. */
  public static final Pattern FIELD = Pattern.compile("\\$\\{(\\d):([^}]*)}");

  /** The end of a line at which a member or a directive is being typed. */
  private static final Pattern BEGUN =
      Pattern.compile("(?:(?:\\b[A-Za-z_]\\w*|[)\\]])\\s*(?:\\.|::)|^\\s*#)\\w*$");

  private static final List<String> DIRECTIVES =
      List.of(
          "define",
          "undef",
          "ifdef",
          "ifndef",
          "ifver",
          "ifnver",
          "else",
          "endif",
          "error",
          "region",
          "endregion");

  private final Page page;
  private final int start;
  private final Proposals proposals;
  private final Operands operands;
  private final Signatures signatures;

  private Completion(Page page, int start, Proposals proposals) {
    this.page = page;
    this.start = start;
    this.proposals = proposals;
    operands = new Operands(page);
    signatures = new Signatures(page);
  }

  /**
   * Returns the proposals, best first. Each replaces its prefix, which ends at the offset. A
   * snippet marks its fields as {@code ${1:name}}, and the caret's last place as {@code ${0:}}. The
   * source of an entry is the thing that it names, if any.
   */
  public static List<ContentAssistEntry> at(Page page, int offset) {
    String before = page.source().text().substring(page.lineAt(offset).start(), offset);
    boolean script = isScript(page.file(), before);
    int length = 0;
    while (length < before.length()
        && isWordPart(before.charAt(before.length() - 1 - length), script)) {
      length++;
    }
    String prefix = before.substring(before.length() - length);
    Proposals proposals = new Proposals(prefix);
    if (!script) {
      new DialogCompletion(page, proposals).after(before.substring(0, before.length() - length));
    } else if (!prefix.matches("\\d.*")
        && !isInText(page.file(), page.source().text().substring(0, offset))) {
      new Completion(page, offset - length, proposals).propose();
    }
    return proposals.ranked();
  }

  /**
   * Tells whether an editor may show proposals that nobody has asked for, after the start of a
   * file's text. Their list takes the Return key, so it is only for places where no line can end.
   */
  public static boolean isExpectedAfter(String file, String start) {
    String line = start.substring(start.lastIndexOf('\n') + 1);
    return isScript(file, line) && BEGUN.matcher(line).find() && !isInText(file, start);
  }

  /** Tells whether a proposal's label still suits when more has been typed. */
  public static boolean suits(String label, String typed) {
    return new Proposals(typed).suits(label);
  }

  private static boolean isScript(String file, String line) {
    return !ProjectLayout.isDialog(file) || line.startsWith(" ") || line.startsWith("\t");
  }

  private static boolean isWordPart(char letter, boolean script) {
    return Character.isLetterOrDigit(letter) || letter == '_' || letter == '-' && !script;
  }

  /** A letter that is typed in a comment or a text gets its colour. */
  private static boolean isInText(String file, String start) {
    List<Run> runs = Syntax.of(file).runs(start + "x");
    return runs.stream()
        .anyMatch(
            run ->
                run.end() > start.length()
                    && (run.style() == Style.COMMENT || run.style() == Style.STRING));
  }

  private void propose() {
    int before = page.tokenBefore(start);
    Token last = page.text().token(before);
    if (last.kind() == Token.Kind.DIRECTIVE) {
      DIRECTIVES.forEach(
          word -> proposals.add(word, ContentAssistEntry.KIND_KEYWORD, "", Rank.OF_THE_LANGUAGE));
    } else if (page.text().token(before - 1).kind() == Token.Kind.DIRECTIVE && last.isWord()) {
      if (last.text().matches("ifn?def|undef")) {
        macros();
      }
    } else if (last.is(".") || last.is("::")) {
      operands
          .receiverAt(before - 1)
          .ifPresent(
              left -> members(left, last.is("::"), page.text().token(before - 1).is("this")));
    } else {
      names(before);
    }
  }

  private void members(Operands.Operand left, boolean defining, boolean inside) {
    if (left.type() instanceof ArrayType) {
      proposals.add("Length", ContentAssistEntry.KIND_PROPERTY, "int Length", Rank.NEARBY);
    } else if (left.type() instanceof StructType struct) {
      for (Symbol member : page.scope().membersOf(struct).values()) {
        boolean usable =
            defining
                ? member instanceof Symbol.Function
                : (member.has(SymbolFlag.STATIC) || !left.isType())
                    && (inside || !member.has(SymbolFlag.PROTECTED));
        if (usable && !member.name().matches("[gs]eti?_.*")) {
          add(
              member,
              member.has(SymbolFlag.STATIC) && !left.isType() ? Rank.OF_THE_GAME : Rank.NEARBY);
        }
      }
    }
  }

  private void names(int before) {
    LocalContext context = page.contextAt(start);
    Optional<Type> wanted =
        operands
            .wantedAfter(before)
            .map(Operands.Wanted::type)
            .filter(
                type -> type instanceof EnumType || type instanceof StructType && !type.isString());
    context
        .locals()
        .forEach(
            local ->
                add(
                    local,
                    wanted.filter(type -> suits(local, type)).isPresent()
                        ? Rank.WANTED_TYPE
                        : Rank.NEARBY));
    page.scope()
        .symbols()
        .flattened()
        .forEach(
            (key, symbol) -> {
              if (key.equals(symbol.name())) {
                boolean own =
                    symbol.site().declaration().isPresent()
                        || symbol instanceof Symbol.GameThing
                        || symbol instanceof Symbol.Variable;
                add(
                    symbol,
                    wanted.filter(type -> suits(symbol, type)).isPresent()
                        ? Rank.WANTED_TYPE
                        : own ? Rank.OF_THE_GAME : Rank.OF_THE_LANGUAGE);
              }
            });
    macros();
    Keywords.all()
        .filter(word -> !word.equals("this"))
        .forEach(
            word -> proposals.add(word, ContentAssistEntry.KIND_KEYWORD, "", Rank.OF_THE_LANGUAGE));
    Token last = page.text().token(before);
    if (before < 0
        || last.kind() == Token.Kind.DIRECTIVE_END
        || Stream.of(";", "{", "}", ")", ":", "else").anyMatch(last::is)) {
      Templates.propose(page, context.function().isPresent(), proposals);
    }
  }

  private static boolean suits(Symbol symbol, Type wanted) {
    Type type = Operands.typeOf(symbol);
    return !(symbol instanceof Symbol.TypeName || symbol instanceof Symbol.Function)
        && (type.equals(wanted)
            || type instanceof StructType own
                && wanted instanceof StructType base
                && own.isKindOf(base));
  }

  private void macros() {
    for (Macro macro : page.scope().macros().flattened().values()) {
      if (proposals.suits(macro.name())) {
        ContentAssistEntry entry =
            proposals.add(
                macro.name(),
                ContentAssistEntry.KIND_VALUE,
                Signatures.of(macro),
                macro.definition().isPresent() ? Rank.OF_THE_GAME : Rank.OF_THE_LANGUAGE);
        macro
            .definition()
            .ifPresent(place -> entry.setDocumentation(Help.comment(place.source(), place.line())));
        link(entry, new Meaning.OfMacro(macro));
      }
    }
  }

  private void add(Symbol symbol, Rank rank) {
    boolean hidden =
        symbol.name().startsWith("_") && symbol.site().declaration().isEmpty()
            || page.isDialog() && symbol.name().startsWith(GameCode.ENTRY_PREFIX);
    if (!hidden && proposals.suits(symbol.name())) {
      ContentAssistEntry entry =
          proposals.add(symbol.name(), kindOf(symbol), signatures.of(symbol), rank);
      entry.setDocumentation(Help.of(symbol));
      link(entry, new Meaning.OfSymbol(symbol));
    }
  }

  private void link(ContentAssistEntry entry, Meaning meaning) {
    new Name(page, new Span(page.source(), start, start), meaning)
        .thing()
        .ifPresent(
            thing -> {
              entry.setSource(thing);
              entry.setDocumentation(Hover.describe(thing));
            });
  }

  private static String kindOf(Symbol symbol) {
    if (symbol instanceof Symbol.Function function) {
      return function.owner().isPresent()
          ? ContentAssistEntry.KIND_METHOD
          : ContentAssistEntry.KIND_FUNCTION;
    } else if (symbol instanceof Symbol.Variable variable) {
      return variable.storage() == Symbol.Storage.FIELD
          ? ContentAssistEntry.KIND_FIELD
          : ContentAssistEntry.KIND_VARIABLE;
    } else if (symbol instanceof Symbol.TypeName name) {
      return name.type() instanceof EnumType
          ? ContentAssistEntry.KIND_ENUM
          : ContentAssistEntry.KIND_CLASS;
    }
    return symbol instanceof Symbol.Attribute
        ? ContentAssistEntry.KIND_PROPERTY
        : symbol instanceof Symbol.GameThing
            ? ContentAssistEntry.KIND_REFERENCE
            : ContentAssistEntry.KIND_VALUE;
  }
}
