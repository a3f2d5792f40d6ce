package org.questwright.ags.convert;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.questwright.ags.source.AgfElement;
import org.questwright.ags.source.CodePage;
import org.questwright.ags.source.TranslationSource;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.Game;
import org.questwright.model.game.LipSync;
import org.questwright.model.game.LipSyncFrame;
import org.questwright.model.game.LipSyncType;
import org.questwright.model.game.Message;
import org.questwright.model.game.ParserWord;
import org.questwright.model.game.Translation;

/** Converts what is made of words: messages, the parser's dictionary, lip sync and translations. */
final class TextImport {

  private TextImport() {}

  static void run(ImportContext context) throws InputException {
    Game game = context.game();
    for (AgfElement xml : context.section("GlobalMessages").children("Message")) {
      Message message = ImportContext.MAKE.createMessage();
      message.setNumber(xml.number("ID"));
      message.setText(xml.text());
      if (!message.getText().isBlank()) {
        game.getMessages().add(message);
      }
    }
    for (AgfElement xml : context.section("TextParser").descendants("TextParserWord")) {
      ParserWord word = ImportContext.MAKE.createParserWord();
      word.setWord(xml.text("Word"));
      word.setGroup(xml.number("WordGroup"));
      game.getWords().add(word);
    }
    game.setLipSync(lipSync(context.section("LipSync")));
    for (AgfElement xml : context.section("Translations").descendants("Translation")) {
      translation(context, xml.text("Name"));
    }
  }

  private static LipSync lipSync(AgfElement xml) throws InputException {
    LipSync lipSync = ImportContext.MAKE.createLipSync();
    lipSync.setType(
        xml.choice(
            "Type",
            LipSyncType.NONE,
            Map.of(
                "None", LipSyncType.NONE,
                "Text", LipSyncType.TEXT,
                "PamelaVoiceFiles", LipSyncType.PAMELA)));
    lipSync.setDefaultFrame(xml.number("DefaultFrame"));
    List<AgfElement> frames = xml.descendants("CharsForFrame");
    for (int number = 0; number < frames.size(); number++) {
      LipSyncFrame frame = ImportContext.MAKE.createLipSyncFrame();
      frame.setNumber(number);
      frame.setLetters(frames.get(number).text());
      if (!frame.getLetters().isEmpty()) {
        lipSync.getFrames().add(frame);
      }
    }
    return lipSync;
  }

  private static void translation(ImportContext context, String name) throws InputException {
    Translation translation = ImportContext.MAKE.createTranslation();
    translation.setName(name);
    translation.setFile("translations/" + name.replaceAll("[^\\p{L}\\p{N}_-]", "_") + ".trs");
    context.game().getTranslations().add(translation);
    Optional<String> file = context.source().find(name + ".trs");
    if (file.isEmpty()) {
      context.warn(
          Location.of(name + ".trs"),
          "the file is missing; save it, in UTF-8, as " + translation.getFile());
      return;
    }
    String text = context.readText(file.get(), codePage(context, file.get()));
    context.target().write(translation.getFile(), TranslationSource.markedAsUtf8(text));
  }

  /**
   * Returns the project's encoding, and then those of its translations, in which its bitmap fonts
   * are used too.
   */
  static List<CodePage> codePages(ImportContext context) throws InputException {
    Set<CodePage> pages = new LinkedHashSet<>(List.of(context.document().codePage()));
    for (AgfElement xml : context.section("Translations").descendants("Translation")) {
      context
          .source()
          .find(xml.text("Name") + ".trs")
          .ifPresent(file -> pages.add(codePage(context, file)));
    }
    return List.copyOf(pages);
  }

  private static CodePage codePage(ImportContext context, String file) {
    CodePage usual = context.document().codePage();
    try {
      return TranslationSource.codePage(context.source().read(file), usual);
    } catch (InputException reportedWhenItIsCopied) {
      return usual;
    }
  }
}
