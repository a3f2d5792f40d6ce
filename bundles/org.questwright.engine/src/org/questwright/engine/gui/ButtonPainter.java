package org.questwright.engine.gui;

import org.questwright.engine.asset.Sprites;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.World;
import org.questwright.model.game.ClickAction;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Paints buttons: a sprite or a raised grey face, then a text or the player's active item. */
final class ButtonPainter {

  private static final int ITEM_MARGIN = 3;

  /** The text that the AGS editor gives a button, which a button with a sprite does not show. */
  private static final String UNSET_TEXT = "New Button";

  private final World world;
  private final Sprites sprites;
  private final Translator translator;

  private final Compatibility compatibility;

  ButtonPainter(Guis.Parts parts) {
    world = parts.world();
    sprites = parts.sprites();
    translator = parts.translator();
    compatibility = new Compatibility(parts.game());
  }

  void paint(CachedPainting cachedPainting, ButtonState button, boolean disabledLook) {
    // Since AGS 3.6.3, a button that could never be clicked is a decoration, and keeps its look.
    boolean grey =
        disabledLook
            && (!compatibility.has(Quirk.STYLED_CONTROLS)
                || button.clickable
                || button.button().getClickAction() != ClickAction.NONE);
    if (button.image > 0) {
      picture(cachedPainting, button, grey);
    } else if (!button.text.isEmpty() || compatibility.has(Quirk.STYLED_CONTROLS)) {
      face(cachedPainting, button, grey);
    }
    if (showsText(button)) {
      caption(cachedPainting, button, grey);
    }
  }

  private boolean showsText(ButtonState button) {
    String text = button.text;
    boolean pictured = button.image > 0;
    boolean forItem =
        compatibility.has(Quirk.SHOWS_ITEM_TEXTS)
            ? pictured
                && (text.equalsIgnoreCase("(INV)")
                    || text.equalsIgnoreCase("(INVNS)")
                    || text.equalsIgnoreCase("(INVSHR)"))
            : text.regionMatches(true, 0, "(INV", 0, 4);
    return !text.isEmpty() && !forItem && !(pictured && text.equals(UNSET_TEXT));
  }

  private void caption(CachedPainting cachedPainting, ButtonState button, boolean grey) {
    int push = button.isPushed() && button.colorStyle != ButtonState.FLAT ? 1 : 0;
    Box box = Box.inside(button).moved(push, push);
    ButtonState.ColorSet colorSet = button.colorSet();
    cachedPainting.ink(
        grey ? Colors.DARK_GREY : colorSet != null ? colorSet.text : button.textColor,
        grey && compatibility.has(Quirk.STYLED_CONTROLS) ? Colors.DARK_GREY : button.outlineColor);
    if (compatibility.has(Quirk.STYLED_CONTROLS) && world.options.clipControls) {
      cachedPainting.clip(box);
    }
    String shown = button.translated ? translator.translate(button.text) : button.text;
    if (button.wraps) {
      cachedPainting.paragraph(button, shown, box);
    } else {
      cachedPainting.line(button, shown, button.alignment, box);
    }
  }

  private static void face(CachedPainting cachedPainting, ButtonState button, boolean grey) {
    ButtonState.ColorSet colorSet = button.colorSet();
    if (button.solid) {
      cachedPainting.fill(
          colorSet != null ? colorSet.background : button.backgroundColor,
          button.x,
          button.y,
          button.width,
          button.height);
    }
    boolean sunk = button.isPushed() && !grey;
    int upper = sunk || grey ? button.shadeColor : button.borderColor();
    int lower = sunk ? button.borderColor() : button.shadeColor;
    if (button.colorStyle == ButtonState.FLAT) {
      upper = colorSet != null ? colorSet.border : button.borderColor();
      lower = upper;
    }
    int rings = button.border ? Math.min(button.borderWidth, button.height) : 0;
    for (int i = 0; i < rings; i++) {
      cachedPainting.bevel(
          upper, lower, button.x + i, button.y + i, button.width - 2 * i, button.height - 2 * i);
    }
  }

  private void picture(CachedPainting cachedPainting, ButtonState button, boolean grey) {
    int image = grey ? button.image : button.shownImage();
    if (button.clipsImage) {
      cachedPainting.clip(button.x, button.y, button.width, button.height);
    }
    if (sprites.exists(image)) {
      cachedPainting.image(image, button.x, button.y);
    }
    CharacterState player = world.player;
    ItemState item = player == null ? null : player.activeItem;
    if (item != null) {
      activeItem(cachedPainting, button, item.image);
    }
    if (grey) {
      cachedPainting.greyOut(button.x, button.y, sprites.width(image), sprites.height(image));
    }
    if (button.clipsImage && !world.options.clipControls) {
      cachedPainting.unclip();
    }
  }

  /** The text (INV) stretches the item, (INVNS) does not, and (INVSHR) only shrinks it. */
  private void activeItem(CachedPainting cachedPainting, ButtonState button, int image) {
    int width = button.width - 2 * ITEM_MARGIN;
    int height = button.height - 2 * ITEM_MARGIN;
    boolean shrinks = button.text.equalsIgnoreCase("(INVSHR)");
    if (button.text.equalsIgnoreCase("(INV)")
        || shrinks && (sprites.width(image) > width || sprites.height(image) > height)) {
      cachedPainting.image(image, button.x + ITEM_MARGIN, button.y + ITEM_MARGIN, width, height);
    } else if (shrinks || button.text.equalsIgnoreCase("(INVNS)")) {
      cachedPainting.image(
          image,
          button.x + button.width / 2 - sprites.width(image) / 2,
          button.y + button.height / 2 - sprites.height(image) / 2);
    }
  }
}
