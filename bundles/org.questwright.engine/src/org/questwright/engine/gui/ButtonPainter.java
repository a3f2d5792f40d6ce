package org.questwright.engine.gui;

import org.questwright.engine.asset.Colors;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.script.catalog.AgsVersion;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.World;

/** Paints buttons: a sprite or a raised grey face, then a text or the player's active item. */
final class ButtonPainter {

  private static final int ITEM_MARGIN = 3;

  /** The text that the AGS editor gives a button, which a button with a sprite does not show. */
  private static final String UNSET_TEXT = "New Button";

  private final World world;
  private final Sprites sprites;
  private final Translator translator;

  /** Whether a button with neither sprite nor text shows, as since AGS 3.6.3. */
  private final boolean paintsBlank;

  ButtonPainter(Guis.Parts parts) {
    world = parts.world();
    sprites = parts.sprites();
    translator = parts.translator();
    paintsBlank =
        AgsVersion.of(parts.game().getSettings().getAgsVersion()).isAtLeast(AgsVersion.of("3.6.3"));
  }

  void paint(Sketch sketch, ButtonState button, boolean grey) {
    String text = button.text;
    boolean pictured = button.image > 0;
    if (pictured) {
      picture(sketch, button, grey);
    } else if (!text.isEmpty() || paintsBlank) {
      face(sketch, button, grey);
    }
    if (!text.isEmpty()
        && !text.regionMatches(true, 0, "(INV", 0, 4)
        && !(pictured && text.equals(UNSET_TEXT))) {
      int push = button.isPushed() && button.colorStyle != ButtonState.FLAT ? 1 : 0;
      ButtonState.Tones tones = button.tones();
      String shown = button.button().isTranslated() ? translator.translate(text) : text;
      int color = grey ? Colors.DARK_GREY : tones != null ? tones.text : button.textColor;
      int x = button.x + button.insetX() + push;
      int y = button.y + button.insetY() + push;
      int width = button.width - 2 * button.insetX();
      int height = button.height - 2 * button.insetY();
      if (button.wraps) {
        sketch.paragraph(button, shown, color, x, y, width, height);
      } else {
        sketch.line(button, shown, color, button.alignment, x, y, width, height);
      }
    }
  }

  private static void face(Sketch sketch, ButtonState button, boolean grey) {
    ButtonState.Tones tones = button.tones();
    if (button.solid) {
      sketch.fill(
          tones != null ? tones.background : button.backgroundColor,
          button.x,
          button.y,
          button.width,
          button.height);
    }
    boolean sunk = button.isPushed() && !grey;
    int upper = sunk || grey ? button.shadeColor : button.borderColor();
    int lower = sunk ? button.borderColor() : button.shadeColor;
    if (button.colorStyle == ButtonState.FLAT) {
      upper = tones != null ? tones.border : button.borderColor();
      lower = upper;
    }
    int rings = button.border ? Math.min(button.borderWidth, button.height) : 0;
    for (int i = 0; i < rings; i++) {
      sketch.bevel(
          upper, lower, button.x + i, button.y + i, button.width - 2 * i, button.height - 2 * i);
    }
  }

  private void picture(Sketch sketch, ButtonState button, boolean grey) {
    int image = grey ? button.image : button.shownImage();
    if (button.clipsImage) {
      sketch.clip(button.x, button.y, button.width, button.height);
    }
    sketch.image(image, button.x, button.y);
    CharacterState player = world.player;
    ItemState item = player == null ? null : player.activeItem;
    if (item != null) {
      activeItem(sketch, button, item.image);
    }
    if (grey) {
      sketch.greyOut(button.x, button.y, sprites.width(image), sprites.height(image));
    }
    if (button.clipsImage && !world.options.clipControls) {
      sketch.unclip();
    }
  }

  /** The text (INV) stretches the item, (INVNS) does not, and (INVSHR) only shrinks it. */
  private void activeItem(Sketch sketch, ButtonState button, int image) {
    int width = button.width - 2 * ITEM_MARGIN;
    int height = button.height - 2 * ITEM_MARGIN;
    boolean shrinks = button.text.equalsIgnoreCase("(INVSHR)");
    if (button.text.equalsIgnoreCase("(INV)")
        || shrinks && (sprites.width(image) > width || sprites.height(image) > height)) {
      sketch.image(image, button.x + ITEM_MARGIN, button.y + ITEM_MARGIN, width, height);
    } else if (shrinks || button.text.equalsIgnoreCase("(INVNS)")) {
      sketch.image(
          image,
          button.x + button.width / 2 - sprites.width(image) / 2,
          button.y + button.height / 2 - sprites.height(image) / 2);
    }
  }
}
