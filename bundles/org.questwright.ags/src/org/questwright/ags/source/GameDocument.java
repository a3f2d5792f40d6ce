package org.questwright.ags.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;

/**
 * An AGS project's Game.agf.
 *
 * @param game its Game element
 * @param editorVersion the AGS release that saved it, as three numbers
 * @param revision the number that AGS raises with each change of the format; 0 before AGS 3.0.3
 * @param codePage the encoding of the project's other files
 */
public record GameDocument(AgfElement game, String editorVersion, int revision, CodePage codePage) {
  private static final String ROOT = "AGSEditorDocument";
  private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"']([^\"']+)");
  private static final Pattern RELEASE = Pattern.compile("(\\d{1,4})\\.(\\d{1,4})(\\.\\d{1,4})?");

  public static GameDocument read(AgsFolder folder, Consumer<Diagnostic> doubts)
      throws InputException {
    String file = folder.require(AgsFolder.GAME_FILE);
    byte[] bytes = folder.read(file);
    Charset marked = TextFile.evidentCharset(bytes).orElse(ISO_8859_1);
    String head = new String(bytes, 0, Math.min(bytes.length, 2000), marked);
    if (!head.contains(ROOT)) {
      throw new InputException(
          file, head.isBlank() ? "the file is empty" : "this is not an AGS game file");
    }
    CodePage declared = declaredCodePage(file, head);
    String xml = declared.decodeFile(file, bytes, doubts);
    AgfElement root = XmlReader.read(file, xml).child(ROOT);
    AgfElement game = root.child("Game");
    if (!game.has("Settings")) {
      throw new InputException(file, "the file holds no game");
    }
    String encoding = game.child("Settings").text("GameTextEncoding");
    // Projects are Unicode only since AGS 3.6. An older one that says so was saved by a text
    // editor.
    CodePage legacy = declared.isUnicode() ? CodePage.WESTERN : declared;
    return new GameDocument(
        game,
        release(root),
        root.number("VersionIndex"),
        encoding.strip().equalsIgnoreCase("UTF-8") ? CodePage.UNICODE : legacy);
  }

  private static CodePage declaredCodePage(String file, String head) throws InputException {
    Matcher declaration = ENCODING.matcher(head);
    String name = declaration.find() ? declaration.group(1) : "UTF-8";
    return CodePage.named(name)
        .orElseThrow(
            () ->
                new InputException(
                    new Location(file, 1, 0, 0), "the encoding " + name + " is unknown"));
  }

  private static String release(AgfElement root) throws InputException {
    AgfElement stated = root.child(root.has("EditorVersion") ? "EditorVersion" : "Version");
    Matcher release = RELEASE.matcher(stated.text());
    if (!release.lookingAt()) {
      throw stated.unexpected("a version of AGS");
    }
    if (!release.group(1).equals("3") || release.group(2).equals("99")) {
      throw new InputException(
          stated.location(),
          "this project is from AGS "
              + stated.text()
              + ", and only AGS 3 projects can be imported");
    }
    return release.group() + (release.group(3) == null ? ".0" : "");
  }
}
