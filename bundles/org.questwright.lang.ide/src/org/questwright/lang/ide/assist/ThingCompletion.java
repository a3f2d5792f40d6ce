package org.questwright.lang.ide.assist;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.questwright.edit.things.Titles;
import org.questwright.lang.ide.MeantThings;
import org.questwright.lang.ide.OperandResolver;
import org.questwright.lang.ide.ScriptDocument;
import org.questwright.lang.ide.assist.ProposalCollector.Rank;
import org.questwright.model.game.Frame;
import org.questwright.model.game.Loop;
import org.questwright.model.game.Room;
import org.questwright.model.game.Sprite;
import org.questwright.model.project.ThingNames;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.source.Macro;
import org.questwright.script.symbol.EnumType;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.Type;

/**
 * Proposes the game's things where a script must give one's number or name, as after {@code
 * ChangeRoom(}.
 */
final class ThingCompletion {
  private static final Pattern OPEN_TEXT = Pattern.compile("[(,=]\\s*\"([^\"]*)$");

  private ThingCompletion() {}

  /**
   * Adds the things for a value that starts at an offset. An enum's constants are proposed by their
   * type.
   */
  static void propose(ScriptDocument document, int start, ProposalCollector proposals) {
    int before = document.tokenBefore(start);
    Type wanted = new OperandResolver(document).expectedAfter(before).orElse(Primitive.INT);
    Optional<MeantThings> meant =
        wanted instanceof EnumType ? Optional.empty() : MeantThings.after(document, before);
    if (meant.isPresent() && wanted.isText()) {
      meant.get().byName().forEach((name, thing) -> add(name, quoted(name), thing, proposals));
    } else if (meant.isPresent() && wanted.isWhole()) {
      meant
          .get()
          .likely()
          .forEach(
              (number, thing) ->
                  add(
                      (number + "  " + titleOf(thing)).strip(),
                      spelling(document, thing, number),
                      thing,
                      proposals));
      for (DialogScript.Option option : meant.get().options()) {
        proposals
            .add(
                option.number() + "  " + option.text(),
                ContentAssistEntry.KIND_VALUE,
                "Option",
                Rank.WANTED_THING)
            .setProposal(Integer.toString(option.number()));
      }
    }
  }

  /** Returns the names that may complete a text, which is open at an offset. */
  static List<ContentAssistEntry> inText(ScriptDocument document, int offset) {
    Matcher open =
        OPEN_TEXT.matcher(
            document.source().text().substring(document.lineAt(offset).start(), offset));
    if (!open.find()) {
      return List.of();
    }
    ProposalCollector proposals = new ProposalCollector(open.group(1));
    MeantThings.after(document, document.tokenBefore(offset - open.group(1).length() - 1))
        .ifPresent(
            meant ->
                meant
                    .byName()
                    .forEach((name, thing) -> add(name, escaped(name), thing, proposals)));
    return proposals.ranked();
  }

  private static void add(String label, String text, EObject thing, ProposalCollector proposals) {
    ContentAssistEntry entry =
        proposals.add(
            label,
            ContentAssistEntry.KIND_REFERENCE,
            Titles.ofType(thing.eClass()),
            Rank.WANTED_THING);
    entry.setProposal(text);
    entry.setSource(thing);
    entry.setDocumentation(Hover.describe(thing));
  }

  private static String titleOf(EObject thing) {
    if (thing instanceof Loop || thing instanceof Frame) {
      return Hover.contents(thing);
    }
    return (ThingNames.of(thing)
            + " "
            + (thing instanceof Room || ThingNames.of(thing).isEmpty() ? Titles.detail(thing) : ""))
        .strip();
  }

  /** A macro such as VWALK reads better than its number, and follows a change of it. */
  private static String spelling(ScriptDocument document, EObject thing, int number) {
    String name = ThingNames.of(thing);
    if ((thing instanceof Sprite || thing instanceof Room) && !name.isEmpty()) {
      return name;
    }
    return ThingNames.macro(thing, name)
        .or(() -> ThingNames.word(thing, name))
        .flatMap(document.scope().macros()::find)
        .filter(
            macro -> macro.body().size() == 1 && macro.body().get(0).is(Integer.toString(number)))
        .map(Macro::name)
        .orElse(Integer.toString(number));
  }

  private static String quoted(String name) {
    return '"' + escaped(name) + '"';
  }

  private static String escaped(String name) {
    return name.replace("\\", "\\\\").replace("\"", "\\\"");
  }
}
