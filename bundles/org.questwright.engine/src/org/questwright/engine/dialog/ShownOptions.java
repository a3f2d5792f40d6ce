package org.questwright.engine.dialog;

import org.questwright.engine.world.OverlayState;

/** Keeps the dialog options on the screen, in one overlay that lasts for as long as they show. */
public final class ShownOptions {
  private final OfferedOptions offeredOptions;
  private final OptionPanel panel;
  private final OverlayState overlay;

  /** Where the panel last wanted to be. A script may have moved the overlay from there. */
  private int x;

  private int y;

  ShownOptions(OfferedOptions offeredOptions, OptionPanel panel, int zOrder) {
    this.offeredOptions = offeredOptions;
    this.panel = panel;
    overlay = panel.paint(OfferedOptions.NONE, "");
    overlay.stackAt(zOrder);
    x = overlay.x;
    y = overlay.y;
  }

  void repaint(int marked, String typed) {
    OverlayState fresh = panel.paint(marked, typed);
    overlay.show(fresh.picture());
    overlay.x += fresh.x - x;
    overlay.y += fresh.y - y;
    x = fresh.x;
    y = fresh.y;
  }

  public OverlayState overlay() {
    return overlay;
  }

  public boolean isCustom() {
    return panel.isCustom();
  }

  public int count() {
    return offeredOptions.options().size();
  }

  /** Returns the number of the option at an index, or 0 if there is none. */
  public int option(int index) {
    return index >= 0 && index < count()
        ? offeredOptions.options().get(index).number()
        : OfferedOptions.NONE;
  }

  public OptionPanel.Place place(int index) {
    return option(index) == OfferedOptions.NONE ? OptionPanel.Place.UNKNOWN : panel.place(index);
  }
}
