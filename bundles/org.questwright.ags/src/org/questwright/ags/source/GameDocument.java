package org.questwright.ags.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.project.TextDecoder;

/**
 * An AGS project's Game.agf.
 *
 * @param game its Game element
 * @param editorVersion the AGS release that saved it, as three numbers
 * @param revision the number that AGS raises with each change of the format; 0 before AGS 3.0.3
 * @param codePage the encoding of the project's other files
 */
public record GameDocument(Element game, String editorVersion, int revision, CodePage codePage) {
  private static final String ROOT = "AGSEditorDocument";
  private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"']([^\"']+)");
  private static final Pattern RELEASE = Pattern.compile("(\\d{1,4})\\.(\\d{1,4})(\\.\\d{1,4})?");

  public static GameDocument read(AgsFolder folder) throws InputException {
    String file = folder.require(AgsFolder.GAME_FILE);
    byte[] bytes = folder.read(file);
    Charset marked = TextDecoder.markedCharset(bytes).orElse(ISO_8859_1);
    String head = new String(bytes, 0, Math.min(bytes.length, 2000), marked);
    if (!head.contains(ROOT)) {
      throw new InputException(
          file, head.isBlank() ? "the file is empty" : "this is not an AGS game file");
    }
    CodePage declared = declaredCodePage(file, head);
    String xml = declared.decodeFile(file, bytes, doubt -> {});
    Element root = XmlReader.read(file, xml).child(ROOT);
    Element game = root.child("Game");
    if (!game.has("Settings")) {
      throw new InputException(file, "the file holds no game");
    }
    String encoding = game.child("Settings").text("GameTextEncoding");
    boolean ansi = declared.isUnicode() && encoding.equalsIgnoreCase("ANSI");
    CodePage codePage = encoding.equalsIgnoreCase("UTF-8") ? new CodePage(UTF_8) : declared;
    return new GameDocument(
        game, release(root), root.number("VersionIndex"), ansi ? CodePage.WESTERN : codePage);
  }

  private static CodePage declaredCodePage(String file, String head) throws InputException {
    Matcher declaration = ENCODING.matcher(head);
    String name = declaration.find() ? declaration.group(1) : "UTF-8";
    try {
      Charset charset = Charset.forName(name);
      return new CodePage(charset.name().startsWith("UTF") ? UTF_8 : charset);
    } catch (IllegalArgumentException e) {
      throw new InputException(new Location(file, 1, 0, 0), "the encoding " + name + " is unknown");
    }
  }

  private static String release(Element root) throws InputException {
    Element stated = root.child(root.has("EditorVersion") ? "EditorVersion" : "Version");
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
