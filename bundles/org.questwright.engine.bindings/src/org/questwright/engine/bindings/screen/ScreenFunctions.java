package org.questwright.engine.bindings.screen;

import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.flow.ScriptWarnings;
import org.questwright.engine.roomdata.Palettes;
import org.questwright.engine.scene.Transitions;
import org.questwright.engine.world.PaletteSlotState;
import org.questwright.engine.world.World;
import org.questwright.media.Palette;
import org.questwright.model.game.RoomTransition;
import org.questwright.script.runtime.values.Require;

/** Implements the global script functions for fades, shakes, tints and the palette. */
@ScriptApi
public final class ScreenFunctions {
  private static final int HALF = 0x80000000;

  /** The members of a slot of the palette. */
  @ScriptApi("ColorType")
  public static final class Channels {

    @ScriptAttribute(name = "r", help = "Red, from 0 to 63.")
    public int getRed(@This PaletteSlotState slot) {
      return slot.red;
    }

    public void setRed(@This PaletteSlotState slot, int value) {
      slot.red = value & 0xFF;
    }

    @ScriptAttribute(name = "g", help = "Green, from 0 to 63.")
    public int getGreen(@This PaletteSlotState slot) {
      return slot.green;
    }

    public void setGreen(@This PaletteSlotState slot, int value) {
      slot.green = value & 0xFF;
    }

    @ScriptAttribute(name = "b", help = "Blue, from 0 to 63.")
    public int getBlue(@This PaletteSlotState slot) {
      return slot.blue;
    }

    public void setBlue(@This PaletteSlotState slot, int value) {
      slot.blue = value & 0xFF;
    }

    @ScriptAttribute(name = "filler", help = "A fourth byte, which has no effect.")
    public int getFiller(@This PaletteSlotState slot) {
      return slot.filler;
    }

    public void setFiller(@This PaletteSlotState slot, int value) {
      slot.filler = value & 0xFF;
    }
  }

  private final World world;
  private final Transitions transitions;
  private final Palettes palettes;
  private final ScriptWarnings warnings;

  public ScreenFunctions(
      World world, Transitions transitions, Palettes palettes, ScriptWarnings warnings) {
    this.world = world;
    this.transitions = transitions;
    this.palettes = palettes;
    this.warnings = warnings;
  }

  @ScriptFunction(
      help =
          "Fades the screen out, at a speed from 1 to 64. It stays so until FadeIn or the next"
              + " room.",
      blocks = true)
  public void fadeOut(int speed) {
    transitions.fadeOut(speed);
  }

  @ScriptFunction(help = "Fades the screen in, at a speed from 1 to 64.", blocks = true)
  public void fadeIn(int speed) {
    transitions.fadeIn(speed);
  }

  @ScriptFunction(help = "Sets the colour that the screen fades to, with channels from 0 to 255.")
  public void setFadeColor(int red, int green, int blue) {
    world.effects.fadeColor =
        Palette.rgb(
            Require.range("red", red, 0, 255),
            Require.range("green", green, 0, 255),
            Require.range("blue", blue, 0, 255));
  }

  @ScriptFunction(help = "Sets how one room gives way to the next.")
  public void setScreenTransition(@As("TransitionStyle") int style) {
    world.options.transition = transition(style);
  }

  @ScriptFunction(help = "Sets the transition for the next change of room alone.")
  public void setNextScreenTransition(@As("TransitionStyle") int style) {
    world.effects.nextTransition = transition(style);
  }

  @ScriptFunction(
      help = "Shakes the screen by some units for two seconds, while the game stands still.",
      blocks = true)
  public void shakeScreen(int amount) {
    transitions.shake(amount);
  }

  @ScriptFunction(
      help = "Shakes the screen for some ticks while the game goes on. A shake takes delay ticks.")
  public void shakeScreenBackground(int delay, int amount, int length) {
    world.effects.shakePeriod = Require.atLeast("the delay", delay, 2);
    world.effects.shakeAmount = amount;
    world.effects.shakeTicks = length;
  }

  @ScriptFunction(help = "Turns the picture: 0 not at all, 1 upside down, 2 left to right, 3 both.")
  public void flipScreen(int way) {
    world.effects.flip = Require.range("the way", way, 0, 3);
  }

  @ScriptFunction(
      help = "Blends a colour, with channels from 0 to 100, into the screen. All 0 ends that.")
  public void tintScreen(int red, int green, int blue) {
    int rgb = channel("red", red) << 16 | channel("green", green) << 8 | channel("blue", blue);
    world.effects.tint = rgb == 0 ? 0 : HALF | rgb;
  }

  @ScriptFunction(help = "Tints all that regions would light. A saturation of 0 ends that.")
  public void setAmbientTint(int red, int green, int blue, int saturation, int luminance) {
    world.effects.ambient.tint(red, green, blue, saturation, luminance);
    world.effects.ambient.level = 0;
  }

  @ScriptFunction(
      help =
          "Darkens or brightens all that regions would light, from -100 to 100, in place of any"
              + " ambient tint. 0 ends that.",
      available = @Available(since = "3.4.0"))
  public void setAmbientLightLevel(int level) {
    world.effects.ambient.amount = 0;
    world.effects.ambient.level = Math.max(-100, Math.min(100, level));
  }

  @ScriptAttribute(
      name = "palette",
      help = "The palette's slots. Changes show after UpdatePalette.")
  public PaletteSlotState getPalette(int slot) {
    return world.paletteSlots.get(slot(slot));
  }

  @ScriptFunction(help = "Shows the changes that were made to palette[].")
  public void updatePalette() {
    palettes.update(0, Palette.SIZE - 1);
    transitions.paletteRestored();
  }

  @ScriptFunction(
      name = "SetPalRGB",
      help = "Changes a slot of the palette at once, with channels from 0 to 63.")
  public void setSlot(int slot, int red, int green, int blue) {
    if (!warnings.isInRange("the palette slot", slot, 0, Palette.SIZE - 1)) {
      return;
    }
    PaletteSlotState changed = getPalette(slot);
    changed.red = red;
    changed.green = green;
    changed.blue = blue;
    palettes.update(slot, slot);
  }

  @ScriptFunction(help = "Moves the colours of a range of slots one place towards its start.")
  public void cyclePalette(int start, int end) {
    palettes.cycle(slot(start), slot(end));
  }

  private static int slot(int number) {
    return Require.index("palette slot", number, Palette.SIZE);
  }

  private static int channel(String name, int percent) {
    return Require.range(name, percent, 0, 100) * 255 / 100;
  }

  private static RoomTransition transition(int style) {
    return Require.choice("the transition", style, RoomTransition.values());
  }
}
