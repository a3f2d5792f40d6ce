package org.questwright.engine.session;

import org.questwright.engine.text.GameFont;
import org.questwright.engine.text.Paragraph;
import org.questwright.engine.text.VoiceCue;
import org.questwright.media.Bitmap;
import org.questwright.render.Canvas;
import org.questwright.render.Pixels;

/** Translates and paints a tool's own texts, in the language and font of a running game. */
public final class LiveText {
  /** A speech font is passed over if fewer of its lines than this fit on the screen. */
  private static final int FEWEST_LINES = 14;

  private final Services services;

  LiveText(Services services) {
    this.services = services;
  }

  /** Returns a text of the project in the current language, without any voice number. */
  public String translate(String text) {
    return VoiceCue.of(services.translator().translate(text)).text();
  }

  /** Returns the height of a line of {@link #paint}, in pixels. */
  public int lineHeight() {
    return font().lineHeight();
  }

  /** Paints a plain text with the font's outline, in lines that are narrower than a width. */
  public Bitmap paint(String text, int width, int argb) {
    GameFont font = font();
    Paragraph paragraph = Paragraph.wrap(font, text.replace("[", "\\["), width);
    Canvas canvas =
        services
            .textFrames()
            .blank(
                Math.max(1, paragraph.width() + 1),
                Math.max(1, Math.max(paragraph.height(), paragraph.extent())));
    boolean reversed = services.world().options.rightToLeft;
    int top = 0;
    for (String line : paragraph.lines()) {
      String ordered = reversed ? new StringBuilder(line).reverse().toString() : line;
      int left = reversed ? paragraph.width() - font.width(line) : 0;
      font.draw(canvas, ordered, left, top, argb, Pixels.OPAQUE);
      top += font.lineHeight();
    }
    return canvas.bitmap();
  }

  private GameFont font() {
    GameFont speech = services.textRenderer().font(services.world().options.speechFont);
    GameFont normal = services.textRenderer().font(services.world().options.normalFont);
    boolean tooLarge = speech.lineHeight() * FEWEST_LINES > services.screen().height();
    return speech.height() == 0
            || tooLarge && normal.lineHeight() < speech.lineHeight() && normal.height() > 0
        ? normal
        : speech;
  }
}
