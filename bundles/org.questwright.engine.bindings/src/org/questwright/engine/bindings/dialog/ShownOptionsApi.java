package org.questwright.engine.bindings.dialog;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.engine.dialog.OptionMenu;
import org.questwright.engine.dialog.OptionPanel;
import org.questwright.engine.dialog.ShownOptions;
import org.questwright.engine.world.OverlayState;

/**
 * Implements the members of the script type {@code DialogOptions} that describe the options on the
 * screen.
 */
@ScriptApi("DialogOptions")
public final class ShownOptionsApi {
  private static final String SINCE = "3.6.3";

  private final OptionMenu menu;

  public ShownOptionsApi(OptionMenu menu) {
    this.menu = menu;
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "The overlay that shows the options, or null while there are none.")
  public @Nullable OverlayState getOverlay() {
    Optional<ShownOptions> shown = menu.shown();
    return shown.isPresent() ? shown.get().overlay() : null;
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "Whether options are shown, and it is a script that draws them.")
  public boolean getHasCustomRender() {
    return menu.shown().filter(ShownOptions::isCustom).isPresent();
  }

  @ScriptAttribute(available = @Available(since = SINCE), help = "How many options are shown.")
  public int getItemCount() {
    return menu.shown().map(ShownOptions::count).orElse(0);
  }

  @ScriptAttribute(
      name = "ItemOptionID",
      available = @Available(since = SINCE),
      help = "The number of each shown option, from index 0, or else 0.")
  public int getItemOption(int index) {
    return menu.shown().map(shown -> shown.option(index)).orElse(0);
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "The left edge of each option that the engine draws, in the overlay's pixels.")
  public int getItemX(int index) {
    return place(index).x();
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "The top edge of each option that the engine draws, in the overlay's pixels.")
  public int getItemY(int index) {
    return place(index).y();
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "The width of each option that the engine draws, in the overlay's pixels.")
  public int getItemWidth(int index) {
    return place(index).width();
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "The height of each option that the engine draws, in the overlay's pixels.")
  public int getItemHeight(int index) {
    return place(index).height();
  }

  private OptionPanel.Place place(int index) {
    return menu.shown().map(shown -> shown.place(index)).orElse(OptionPanel.Place.UNKNOWN);
  }
}
