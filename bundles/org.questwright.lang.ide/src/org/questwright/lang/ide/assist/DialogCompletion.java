package org.questwright.lang.ide.assist;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.questwright.dialog.check.DialogCommand;
import org.questwright.edit.script.DialogText;
import org.questwright.lang.ide.ScriptDocument;
import org.questwright.lang.ide.assist.ProposalCollector.Rank;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameCharacter;
import org.questwright.script.runtime.program.DialogScript;

/** Proposes the words of a dialog's lines that are not script. */
record DialogCompletion(ScriptDocument document, ProposalCollector proposals) {
  /** Proposes what may follow the start of a line. */
  void after(String before) {
    if (before.isEmpty()) {
      speakers(": ");
      proposals
          .add("narrator", ContentAssistEntry.KIND_KEYWORD, "Shows the text in a box", Rank.NEARBY)
          .setProposal("narrator: ");
      for (DialogCommand command : DialogCommand.values()) {
        ContentAssistEntry entry =
            proposals.add(
                command.word(),
                ContentAssistEntry.KIND_KEYWORD,
                command.usage(),
                Rank.OF_THE_LANGUAGE);
        entry.setProposal(command.word() + (command.parameters().isEmpty() ? "" : " "));
        entry.setDocumentation(command.help());
      }
      int free = options().mapToInt(DialogScript.Option::number).max().orElse(0) + 1;
      proposals
          .add("option", ContentAssistEntry.KIND_SNIPPET, "A new option", Rank.OF_THE_LANGUAGE)
          .setProposal("@" + free + " \"${1:What the player says}\"\n${0:}\nreturn");
    } else if (before.matches("@\\d+\\s+\".*\"(\\s+\\w+)?\\s+")) {
      proposals.add(
          "hidden", ContentAssistEntry.KIND_KEYWORD, "Not offered until option-on", Rank.NEARBY);
      proposals.add(
          "silent", ContentAssistEntry.KIND_KEYWORD, "The player does not say it", Rank.NEARBY);
    } else {
      Stream.of(DialogCommand.values())
          .filter(command -> before.strip().equalsIgnoreCase(command.word()))
          .forEach(this::arguments);
    }
  }

  private void arguments(DialogCommand command) {
    Game game = document.analysis().model();
    if (command == DialogCommand.GOTO_DIALOG) {
      game.getDialogs().forEach(dialog -> thing(dialog.getName(), dialog));
    } else if (command == DialogCommand.NEW_ROOM) {
      game.getRooms().forEach(room -> thing(Integer.toString(room.getNumber()), room));
    } else if (command == DialogCommand.ADD_INV || command == DialogCommand.LOSE_INV) {
      game.getInventoryItems().forEach(item -> thing(Integer.toString(item.getNumber()), item));
    } else if (command == DialogCommand.SET_SPEECH_VIEW) {
      speakers(" ");
    } else if (command.parameters().contains("OPTION")) {
      options()
          .forEach(
              option ->
                  proposals.add(
                      Integer.toString(option.number()),
                      ContentAssistEntry.KIND_VALUE,
                      option.text(),
                      Rank.NEARBY));
    }
  }

  private Stream<DialogScript.Option> options() {
    return document.analysis().checked().unit(document.file()).stream()
        .flatMap(unit -> unit.options().stream());
  }

  private void speakers(String ending) {
    for (GameCharacter character : document.analysis().model().getCharacters()) {
      String word = DialogText.speaker(character.getName());
      thing(word, character).setProposal(word + ending);
    }
    proposals
        .add("player", ContentAssistEntry.KIND_KEYWORD, "Whoever the player is", Rank.NEARBY)
        .setProposal("player" + ending);
  }

  private ContentAssistEntry thing(String word, EObject thing) {
    ContentAssistEntry entry =
        proposals.add(word, ContentAssistEntry.KIND_REFERENCE, Hover.describe(thing), Rank.NEARBY);
    entry.setSource(thing);
    return entry;
  }
}
