package org.questwright.ags.convert;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.questwright.ags.binary.BinaryReader;
import org.questwright.ags.binary.WfnFont;
import org.questwright.ags.source.AgfElement;
import org.questwright.media.MediaException;
import org.questwright.media.codec.Bdf;
import org.questwright.media.font.BitmapFont;
import org.questwright.media.font.OutlineFace;
import org.questwright.media.font.RenderOptions;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.Font;
import org.questwright.model.game.Game;
import org.questwright.model.game.GridFit;
import org.questwright.model.game.OutlineStyle;

/** Copies TrueType fonts, and turns bitmap fonts into BDF, whose characters are Unicode's. */
final class FontImport {
  /** From this revision on, each font says for itself how much it is enlarged. */
  private static final int OWN_SCALE = 18;

  private static final int DEFAULT_SIZE = 8;

  /** The end of the Latin letters. The engine tells of other damaged glyphs as it meets them. */
  private static final int LAST_CHECKED = 0x24F;

  private FontImport() {}

  static void run(ImportContext context) throws InputException {
    boolean ownScale = context.document().revision() >= OWN_SCALE;
    Game game = context.game();
    game.getSettings()
        .setHighResFonts(context.section("Settings").flag("FontsForHiRes") || ownScale);
    Map<Font, InputException> lost = new LinkedHashMap<>();
    List<AgfElement> listed = context.section("Fonts").descendants("Font");
    for (AgfElement xml : listed) {
      Font font = ImportContext.MAKE.createFont();
      font.setNumber(xml.number("ID"));
      font.setName(ImportContext.word(xml.text("Name")));
      font.setOutline(
          xml.choice(
              "OutlineStyle",
              OutlineStyle.NONE,
              Map.of(
                  "None", OutlineStyle.NONE,
                  "Automatic", OutlineStyle.AUTOMATIC,
                  "UseOutlineFont", OutlineStyle.FONT)));
      try {
        copy(context, xml, font);
      } catch (InputException e) {
        lost.put(font, e);
      }
      game.getFonts().add(font);
    }
    for (Map.Entry<Font, InputException> font : lost.entrySet()) {
      FallbackFonts.replace(context, font.getKey(), font.getValue());
    }
    for (int i = 0; i < listed.size(); i++) {
      Font outline = ImportContext.numbered(game.getFonts(), listed.get(i).number("OutlineFont"));
      Font font = game.getFonts().get(i);
      metrics(context, listed.get(i), font);
      font.setOutlineFont(font.getOutline() == OutlineStyle.FONT ? outline : null);
    }
  }

  private static void metrics(ImportContext context, AgfElement xml, Font font)
      throws InputException {
    font.setLineSpacing(xml.number("LineSpacing"));
    font.setVerticalOffset(xml.number("VerticalOffset"));
    boolean trueType = font.getFile().endsWith(".ttf");
    if (trueType) {
      font.setGridFit(GridFit.FULL);
      font.setCodePages(codePages(context));
    }
    int thickness = xml.number("AutoOutlineThickness", 1);
    font.setOutlineThickness(Math.max(0, Math.min(100, thickness)));
    font.setRoundOutline(xml.text("AutoOutlineStyle").equals("Rounded"));
    font.setFitAscent(xml.text("TTFMetricsFixup").equals("SetAscenderToHeight") && trueType);
    String common = context.section("Settings").text("TTFHeightDefinedBy");
    String height = xml.has("HeightDefinedBy") ? xml.text("HeightDefinedBy") : common;
    font.setNominalHeight(trueType && height.equals("NominalHeight"));
    int custom = Math.max(0, xml.number("CustomHeightValue"));
    font.setCustomHeight(height.equals("CustomValue") ? custom : 0);
    font.setLetterSpacing(xml.number("CharacterSpacing"));
  }

  private static void copy(ImportContext context, AgfElement xml, Font font) throws InputException {
    String stem = "agsfnt" + font.getNumber();
    font.setSizeMultiplier(Math.max(1, Math.min(16, xml.number("SizeMultiplier", 1))));
    int size = xml.number("PointSize");
    Optional<String> trueType = context.source().find(stem + ".ttf");
    if (trueType.isPresent()) {
      try {
        copyTrueType(context, trueType.get(), size > 0 ? size : DEFAULT_SIZE, font);
        return;
      } catch (InputException e) {
        // AGS takes the bitmap font of the same number if the TrueType one does not open.
        if (context.source().find(stem + ".wfn").isEmpty()) {
          throw e;
        }
        context.reportUnusable(e, "font " + font.getNumber() + " is taken from " + stem + ".wfn");
      }
    }
    BinaryReader file = context.readBinary(context.source().require(stem + ".wfn"));
    BitmapFont bitmap = WfnFont.read(file, TextImport.codePages(context), 1);
    font.setFile("fonts/font" + font.getNumber() + ".bdf");
    context.target().write(font.getFile(), Bdf.write("font" + font.getNumber(), bitmap));
  }

  private static void copyTrueType(ImportContext context, String path, int size, Font font)
      throws InputException {
    byte[] bytes = context.source().read(path);
    OutlineFace face;
    try {
      face = new OutlineFace(bytes, RenderOptions.plain(size));
    } catch (MediaException e) {
      throw new InputException(path, e);
    }
    IntStream.rangeClosed(' ', LAST_CHECKED)
        .mapToObj(face::damage)
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(damage -> context.warn(Location.of(path), damage));
    font.setSize(size);
    font.setFile("fonts/font" + font.getNumber() + ".ttf");
    context.target().write(font.getFile(), bytes);
  }

  /** Names the code pages of the game's texts, whose bytes AGS looks up in a font as they are. */
  private static String codePages(ImportContext context) throws InputException {
    return TextImport.codePages(context).stream()
        .filter(page -> !page.isUnicode())
        .map(page -> page.charset().name())
        .collect(Collectors.joining(" "));
  }
}
