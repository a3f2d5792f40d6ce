package org.questwright.engine.speech;

import org.questwright.engine.gui.Guis;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.model.game.DisabledGuiStyle;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Moves speech out from behind status lines and icon bars. Measures are pixels of the screen. */
public final class GuiAvoidance {
  private static final int GAP = 2;

  /** Before AGS 3.6.2, a GUI is a bar if it is within these low-resolution pixels. */
  private static final int TALLEST = 50;

  private static final int RIGHTMOST = 280;

  private final World world;
  private final Screen screen;
  private final Guis guis;
  private final Compatibility compatibility;

  public GuiAvoidance(World world, Screen screen, Guis guis, Compatibility compatibility) {
    this.world = world;
    this.screen = screen;
    this.guis = guis;
    this.compatibility = compatibility;
  }

  /** Returns a y, or one below any low GUI that lies at that height. */
  int below(int wanted) {
    int y = wanted;
    for (GuiState gui : world.guis) {
      boolean inTheWay =
          compatibility.has(Quirk.SPEECH_KEEPS_MARGINS)
              ? y <= gui.y + gui.height && 4 * gui.height < screen.height()
              : y < gui.y + gui.height && gui.height <= screen.scaled(TALLEST);
      if (inTheWay && y >= gui.y && hides(gui)) {
        y = gui.y + gui.height + GAP;
      }
    }
    return y;
  }

  /** Returns an x, or one to the right of any narrow GUI that lies at a point. */
  int beside(int wanted, int y) {
    int x = wanted;
    for (GuiState gui : world.guis) {
      boolean inTheWay =
          compatibility.has(Quirk.SPEECH_KEEPS_MARGINS)
              ? x <= gui.x + gui.width && 4 * gui.width < 3 * screen.width()
              : x < gui.x + gui.width && gui.x + gui.width < screen.scaled(RIGHTMOST);
      if (inTheWay && x >= gui.x && y >= gui.y && y <= gui.y + gui.height && hides(gui)) {
        x = gui.x + gui.width + GAP;
      }
    }
    return x;
  }

  /** Tells whether a GUI would hide words while they are spoken. */
  private boolean hides(GuiState gui) {
    boolean cutOff =
        gui.x < 0
            || gui.y < 0
            || gui.x + gui.width > screen.width()
            || gui.y + gui.height > screen.height();
    return world.options.disabledGuiStyle != DisabledGuiStyle.HIDE_GUIS
        && guis.panels.isOpen(gui)
        && (gui.backgroundColor != 0 || gui.backgroundImage > 0)
        && !(compatibility.has(Quirk.SPEECH_IGNORES_CLEAR_GUIS) && gui.transparency == 100)
        && !(compatibility.has(Quirk.SPEECH_IGNORES_CUT_OFF_GUIS) && cutOff);
  }
}
