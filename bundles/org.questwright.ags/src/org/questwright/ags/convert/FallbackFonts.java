package org.questwright.ags.convert;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.questwright.media.Mask;
import org.questwright.media.codec.Bdf;
import org.questwright.media.font.BitmapFont;
import org.questwright.media.font.Glyph;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Font;

/** Gives a substitute to each imported font whose file is missing or damaged. */
final class FallbackFonts {
  private static final int WIDTH = 5;
  private static final int HEIGHT = 8;

  private FallbackFonts() {}

  /** Lets a font that has no file share that of the first that has one, as AGS does. */
  static void replace(ImportContext context, Font lost, InputException cause)
      throws InputException {
    Optional<Font> whole =
        context.game().getFonts().stream()
            .filter(font -> context.target().exists(font.getFile()))
            .findFirst();
    String ending = whole.map(font -> font.getFile().replaceFirst(".*\\.", "")).orElse("bdf");
    lost.setFile("fonts/font" + lost.getNumber() + "." + ending);
    whole.ifPresent(font -> lost.setSize(font.getSize()));
    context
        .target()
        .write(
            lost.getFile(),
            whole.isPresent() ? context.target().read(whole.get().getFile()) : boxes());
    context.reportUnusable(
        cause,
        "font "
            + lost.getNumber()
            + whole.map(font -> " looks like font " + font.getNumber()).orElse(" shows boxes"));
  }

  private static byte[] boxes() {
    Mask box = new Mask(WIDTH, HEIGHT);
    Arrays.fill(box.values(), (byte) 0xFF);
    Map<Integer, Glyph> glyphs = new HashMap<>();
    IntStream.rangeClosed(' ', '~')
        .forEach(
            code ->
                glyphs.put(code, new Glyph(WIDTH + 1, 0, 0, code == ' ' ? new Mask(0, 0) : box)));
    return Bdf.write("boxes", new BitmapFont(HEIGHT, glyphs));
  }
}
