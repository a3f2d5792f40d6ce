package org.questwright.engine.api;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.As;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.script.ScriptError;
import org.questwright.engine.speech.DroppedOverlays;
import org.questwright.engine.speech.Overlays;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;

/** The members of {@code Overlay}. */
@ScriptApi("Overlay")
public final class OverlayApi {
  private final World world;
  private final Screen screen;
  private final Overlays overlays;
  private final Translator translator;
  private final DroppedOverlays dropped;

  public OverlayApi(
      World world,
      Screen screen,
      Overlays overlays,
      Translator translator,
      DroppedOverlays dropped) {
    this.dropped = dropped;
    this.world = world;
    this.screen = screen;
    this.overlays = overlays;
    this.translator = translator;
  }

  @ScriptFunction(
      help = "Shows a sprite on the screen for as long as a variable points to the overlay.")
  public OverlayState createGraphical(int x, int y, int sprite, boolean transparent) {
    return dropped.watch(overlays.addSprite(x, y, sprite, transparent));
  }

  @ScriptFunction(
      help = "Shows a text on the screen for as long as a variable points to the overlay.")
  public OverlayState createTextual(
      int x,
      int y,
      int width,
      @As("FontType") int font,
      int color,
      String text,
      @Nullable Object... values) {
    return dropped.watch(
        overlays.add(overlays.text(x, y, width, font, color, translator.format(text, values))));
  }

  @ScriptFunction(help = "Replaces what it shows with a text.")
  public void setText(
      @This OverlayState overlay,
      int width,
      @As("FontType") int font,
      int color,
      String text,
      @Nullable Object... values) {
    shown(overlay)
        .show(overlays.text(0, 0, width, font, color, translator.format(text, values)).picture());
  }

  @ScriptFunction(help = "Takes it off the screen.")
  public void remove(@This OverlayState overlay) {
    world.overlays.remove(overlay);
  }

  @ScriptAttribute(help = "Whether it is still on the screen.")
  public boolean isValid(@This OverlayState overlay) {
    return world.overlays.contains(overlay);
  }

  @ScriptAttribute(help = "Its left edge on the screen.")
  public int getX(@This OverlayState overlay) {
    return screen.units(overlays.x(shown(overlay)));
  }

  public void setX(@This OverlayState overlay, int value) {
    overlays.place(shown(overlay), screen.pixels(value), overlays.y(overlay));
  }

  @ScriptAttribute(help = "Its top edge on the screen.")
  public int getY(@This OverlayState overlay) {
    return screen.units(overlays.y(shown(overlay)));
  }

  public void setY(@This OverlayState overlay, int value) {
    overlays.place(shown(overlay), overlays.x(overlay), screen.pixels(value));
  }

  private OverlayState shown(OverlayState overlay) {
    if (!isValid(overlay)) {
      throw new ScriptError("this overlay is no longer on the screen; check Valid first");
    }
    return overlay;
  }
}
