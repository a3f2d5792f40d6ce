package org.questwright.ags.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.ags.source.CodePage;
import org.questwright.ags.source.Element;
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
  private static final Pattern ENCODING_LINE = Pattern.compile("(?m)^//#Encoding=(.*)");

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
    Matcher stated =
        ENCODING_LINE.matcher(new String(conversion.source().read(file.get()), ISO_8859_1));
    CodePage codePage = conversion.document().codePage();
    if (stated.find() && stated.group(1).strip().equalsIgnoreCase("UTF-8")) {
      codePage = new CodePage(UTF_8);
    }
    String text = conversion.readText(file.get(), codePage);
    conversion
        .target()
        .write(
            translation.getFile(), ENCODING_LINE.matcher(text).replaceFirst("//#Encoding=UTF-8"));
  }
}
