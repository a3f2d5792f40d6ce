package org.questwright.ags.convert;

import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.ags.binary.RawPicture;
import org.questwright.ags.binary.SpriteFile;
import org.questwright.ags.source.Element;
import org.questwright.ags.source.Filing;
import org.questwright.media.Palette;
import org.questwright.media.codec.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.ColorDepth;
import org.questwright.model.game.FolderKind;
import org.questwright.model.game.PaletteSlot;
import org.questwright.model.game.Resolution;
import org.questwright.model.game.Sprite;
import org.questwright.model.project.ProjectLayout;

/** Converts the palette, and writes each sprite as a PNG file. */
final class SpriteImport {
  private static final Map<String, Resolution> RESOLUTIONS =
      Map.of(
          "Real", Resolution.NATIVE, "LowRes", Resolution.LOW_RES, "HighRes", Resolution.HIGH_RES);

  private SpriteImport() {}

  static void run(Conversion conversion) throws InputException {
    Palette palette = palette(conversion);
    Map<Integer, Filing> listed = new TreeMap<>();
    for (Filing filing : conversion.filed("Sprites", "Sprite", FolderKind.SPRITES)) {
      listed.put(filing.element().number("Slot"), filing);
    }
    String file = conversion.source().require("acsprset.spr");
    SpriteFile.read(
        conversion.readBinary(file),
        (number, pixels) -> {
          Sprite sprite = describe(conversion, number, pixels, listed.remove(number));
          conversion.game().getSprites().add(sprite);
          byte[] png = Images.toPng(pixels.toSprite(palette, sprite.isAlphaChannel()));
          conversion.target().write(ProjectLayout.sprite(number), png);
        });
    if (!listed.isEmpty()) {
      conversion.warn(
          Location.of(file),
          "%d of the project's sprites are not in this file, from sprite %d on; import them again"
              .formatted(listed.size(), listed.keySet().iterator().next()));
    }
  }

  private static Sprite describe(
      Conversion conversion, int number, RawPicture pixels, @Nullable Filing filing)
      throws InputException {
    Sprite sprite = Conversion.MAKE.createSprite();
    sprite.setNumber(number);
    sprite.setColorDepth(
        switch (pixels.depth()) {
          case 1 -> ColorDepth.INDEXED;
          case 2 -> ColorDepth.HIGH_COLOR;
          default -> ColorDepth.TRUE_COLOR;
        });
    if (filing != null) {
      sprite.setFolder(filing.path());
      sprite.setAlphaChannel(filing.element().flag("AlphaChannel"));
      Resolution stated = filing.element().choice("Resolution", Resolution.NATIVE, RESOLUTIONS);
      sprite.setResolution(relativeToGame(conversion, stated));
    }
    return sprite;
  }

  /** Returns native for what is drawn at its own size anyway. */
  static Resolution relativeToGame(Conversion conversion, Resolution stated) throws InputException {
    Resolution own = conversion.isHighResolution() ? Resolution.HIGH_RES : Resolution.LOW_RES;
    boolean scaled = conversion.section("Settings").flag("AllowRelativeAssetResolutions", true);
    return scaled && stated != own ? stated : Resolution.NATIVE;
  }

  private static Palette palette(Conversion conversion) throws InputException {
    int[] colors = new Palette().toArray();
    for (Element xml : conversion.section("Palette").children("PaletteEntry")) {
      PaletteSlot slot = Conversion.MAKE.createPaletteSlot();
      slot.setNumber(xml.number("Index") & 0xFF);
      slot.setRed(xml.number("Red") & 0xFF);
      slot.setGreen(xml.number("Green") & 0xFF);
      slot.setBlue(xml.number("Blue") & 0xFF);
      colors[slot.getNumber()] = Palette.rgb(slot.getRed(), slot.getGreen(), slot.getBlue());
      if (!xml.text("Type").equals("Background")) {
        conversion.game().getPalette().add(slot);
      }
    }
    return new Palette(colors);
  }
}
