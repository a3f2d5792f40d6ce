package org.questwright.ags.convert;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.questwright.ags.source.CodePage;
import org.questwright.ags.source.Element;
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

  static void run(Conversion conversion) throws InputException {
    Game game = conversion.game();
    for (Element xml : conversion.section("GlobalMessages").children("Message")) {
      Message message = Conversion.MAKE.createMessage();
      message.setNumber(xml.number("ID"));
      message.setText(xml.text());
      if (!message.getText().isBlank()) {
        game.getMessages().add(message);
      }
    }
    for (Element xml : conversion.section("TextParser").descendants("TextParserWord")) {
      ParserWord word = Conversion.MAKE.createParserWord();
      word.setWord(xml.text("Word"));
      word.setGroup(xml.number("WordGroup"));
      game.getWords().add(word);
    }
    game.setLipSync(lipSync(conversion.section("LipSync")));
    for (Element xml : conversion.section("Translations").descendants("Translation")) {
      translation(conversion, xml.text("Name"));
    }
  }

  private static LipSync lipSync(Element xml) throws InputException {
    LipSync lipSync = Conversion.MAKE.createLipSync();
    lipSync.setType(
        xml.choice(
            "Type",
            LipSyncType.NONE,
            Map.of(
                "None", LipSyncType.NONE,
                "Text", LipSyncType.TEXT,
                "PamelaVoiceFiles", LipSyncType.PAMELA)));
    lipSync.setDefaultFrame(xml.number("DefaultFrame"));
    List<Element> frames = xml.descendants("CharsForFrame");
    for (int number = 0; number < frames.size(); number++) {
      LipSyncFrame frame = Conversion.MAKE.createLipSyncFrame();
      frame.setNumber(number);
      frame.setLetters(frames.get(number).text());
      if (!frame.getLetters().isEmpty()) {
        lipSync.getFrames().add(frame);
      }
    }
    return lipSync;
  }

  private static void translation(Conversion conversion, String name) throws InputException {
    Translation translation = Conversion.MAKE.createTranslation();
    translation.setName(name);
    translation.setFile("translations/" + name.replaceAll("[^\\p{L}\\p{N}_-]", "_") + ".trs");
    conversion.game().getTranslations().add(translation);
    Optional<String> file = conversion.source().find(name + ".trs");
    if (file.isEmpty()) {
      conversion.warn(
          Location.of(name + ".trs"),
          "the file is missing; save it, in UTF-8, as " + translation.getFile());
      return;
    }
    String text = conversion.readText(file.get(), codePage(conversion, file.get()));
    conversion.target().write(translation.getFile(), TranslationSource.markedAsUtf8(text));
  }

  /**
   * Returns the project's encoding, and then those of its translations, in which its bitmap fonts
   * are used too.
   */
  static List<CodePage> codePages(Conversion conversion) throws InputException {
    Set<CodePage> pages = new LinkedHashSet<>(List.of(conversion.document().codePage()));
    for (Element xml : conversion.section("Translations").descendants("Translation")) {
      conversion
          .source()
          .find(xml.text("Name") + ".trs")
          .ifPresent(file -> pages.add(codePage(conversion, file)));
    }
    return List.copyOf(pages);
  }

  private static CodePage codePage(Conversion conversion, String file) {
    CodePage usual = conversion.document().codePage();
    try {
      return TranslationSource.codePage(conversion.source().read(file), usual);
    } catch (InputException reportedWhenItIsCopied) {
      return usual;
    }
  }
}
