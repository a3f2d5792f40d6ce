package org.questwright.engine.roomdata;

import java.util.BitSet;
import org.questwright.engine.world.PaletteSlotState;
import org.questwright.engine.world.World;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Palette;
import org.questwright.model.game.Game;
import org.questwright.render.Pixels;

/** Changes the palette: for scripts, and for the slots that belong to the room's background. */
public final class Palettes {
  private final World world;
  private final RoomGraphics graphics;
  private final BitSet gameWide = new BitSet();

  public Palettes(World world, RoomGraphics graphics, Game game) {
    game.getPalette().forEach(slot -> gameWide.set(slot.getNumber() & 0xFF));
    this.world = world;
    this.graphics = graphics;
  }

  /** Takes the room's slots from the background that shows, if it has a palette. */
  public void takeFromBackground() {
    if (graphics.original(world.currentRoom().background) instanceof IndexedBitmap background) {
      int[] colors = world.palette.toArray();
      for (int slot = 0; slot < Palette.SIZE; slot++) {
        if (!gameWide.get(slot)) {
          colors[slot] = Pixels.OPAQUE | background.palette().color(slot);
          world.paletteSlots.get(slot).take(colors[slot]);
        }
      }
      world.palette = new Palette(colors);
      update(0, Palette.SIZE - 1);
    }
  }

  /** Shows what scripts have written into a range of slots. */
  public void update(int first, int last) {
    int[] colors = world.palette.toArray();
    boolean changed = false;
    for (int slot = first; slot <= last; slot++) {
      PaletteSlotState wanted = world.paletteSlots.get(slot);
      if (!wanted.matches(colors[slot])) {
        colors[slot] = wanted.argb();
        changed = true;
      }
    }
    if (changed) {
      world.palette = new Palette(colors);
    }
  }

  /** Moves each colour of a range one slot towards the start, whose colour goes to the end. */
  public void cycle(int start, int end) {
    int[] colors = world.palette.toArray();
    int step = Integer.signum(end - start);
    int carried = edited(start);
    for (int slot = start; slot != end; slot += step) {
      colors[slot] = edited(slot + step);
    }
    colors[end] = carried;
    for (int slot = Math.min(start, end); slot <= Math.max(start, end); slot++) {
      world.paletteSlots.get(slot).take(colors[slot]);
    }
    world.palette = new Palette(colors);
  }

  private int edited(int slot) {
    PaletteSlotState wanted = world.paletteSlots.get(slot);
    return wanted.matches(world.palette.color(slot)) ? world.palette.color(slot) : wanted.argb();
  }
}
