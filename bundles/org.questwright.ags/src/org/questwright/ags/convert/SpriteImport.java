package org.questwright.ags.convert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.ags.binary.LargeFile;
import org.questwright.ags.binary.SpriteFile;
import org.questwright.ags.source.Element;
import org.questwright.ags.source.Filing;
import org.questwright.media.Palette;
import org.questwright.media.awt.Images;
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

  private static final String FILE = "acsprset.spr";
  private static final int SHOWN = 10;

  private SpriteImport() {}

  static void run(Conversion conversion) throws InputException {
    Palette palette = palette(conversion);
    Map<Integer, Filing> listed = new TreeMap<>();
    for (Filing filing : conversion.filed("Sprites", "Sprite", FolderKind.SPRITES)) {
      int number = filing.element().number("Slot");
      Filing earlier = listed.put(number, filing);
      if (earlier != null) {
        earlier.element().skip();
        conversion.warn(
            filing.element().location(),
            "sprite %d is listed twice, here and at line %d; it has one picture, and takes the settings that stand here"
                .formatted(number, earlier.element().location().line()));
      }
    }
    Optional<String> file = conversion.source().find(FILE);
    List<String> faults =
        file.isEmpty()
            ? List.of("the file is missing")
            : read(conversion, file.get(), palette, listed);
    replace(conversion, file.orElse(FILE), faults, listed);
    ECollections.sort(conversion.game().getSprites(), Comparator.comparingInt(Sprite::getNumber));
  }

  /** Converts the sprites in the file, takes them off the list, and returns the file's faults. */
  private static List<String> read(
      Conversion conversion, String file, Palette palette, Map<Integer, Filing> listed)
      throws InputException {
    Optional<String> index = conversion.source().find("sprindex.dat");
    try (LargeFile sprites = new LargeFile(file, conversion.source().onDisk(file))) {
      return SpriteFile.read(
          sprites,
          index.isEmpty() ? new byte[0] : conversion.source().read(index.get()),
          (number, pixels) -> {
            Sprite sprite = describe(conversion, number, pixels.depth(), listed.get(number));
            byte[] png = Images.toPng(pixels.toSprite(palette, sprite.isAlphaChannel()));
            conversion.target().write(ProjectLayout.sprite(number), png);
            conversion.game().getSprites().add(sprite);
            listed.remove(number);
          });
    }
  }

  /** Makes the sprites that the file did not yield, and says so. */
  private static void replace(
      Conversion conversion, String file, List<String> faults, Map<Integer, Filing> lost)
      throws InputException {
    LostSprites pictures = new LostSprites(conversion);
    List<Integer> grey = new ArrayList<>();
    for (Map.Entry<Integer, Filing> entry : lost.entrySet()) {
      int number = entry.getKey();
      Element xml = entry.getValue().element();
      Optional<byte[]> png = pictures.fromSource(xml);
      if (png.isEmpty()) {
        grey.add(number);
      }
      conversion
          .target()
          .write(ProjectLayout.sprite(number), png.isPresent() ? png.get() : pictures.standIn(xml));
      conversion
          .game()
          .getSprites()
          .add(
              describe(
                  conversion,
                  number,
                  xml.number("ColorDepth", Integer.SIZE) / Byte.SIZE,
                  entry.getValue()));
    }
    if (faults.isEmpty() && lost.isEmpty()) {
      return;
    }
    String cause =
        faults.isEmpty()
            ? "the file lacks sprites that the project lists"
            : faults.get(0)
                + (faults.size() > 1 ? ", and has " + (faults.size() - 1) + " more faults" : "");
    String rebuilt = "sprites made anew from their source images: " + (lost.size() - grey.size());
    if (grey.isEmpty()) {
      conversion.warn(
          Location.of(file),
          cause + (lost.isEmpty() ? "; every sprite was found, but check them" : "; " + rebuilt));
      return;
    }
    String numbers =
        grey.stream().limit(SHOWN).map(String::valueOf).collect(Collectors.joining(", "))
            + (grey.size() > SHOWN ? " and " + (grey.size() - SHOWN) + " more" : "");
    String outcome =
        (grey.size() < lost.size() ? rebuilt + "; " : "")
            + "grey boxes stand for sprite "
            + numbers;
    if (faults.isEmpty()) {
      conversion.warn(Location.of(file), cause + "; " + outcome + ", so replace them");
    } else {
      conversion.lost(new InputException(file, cause), outcome);
    }
  }

  private static Sprite describe(
      Conversion conversion, int number, int depth, @Nullable Filing filing) throws InputException {
    Sprite sprite = Conversion.MAKE.createSprite();
    sprite.setNumber(number);
    sprite.setColorDepth(
        switch (depth) {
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
