package org.questwright.gameplay;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.scene.FrameComposer;
import org.questwright.engine.world.World;
import org.questwright.script.runtime.Format;
import org.questwright.script.runtime.ScriptError;

/** Script functions that only test games have. */
@ScriptApi
public final class Probe {
  private final Frontend frontend;
  private final FrameComposer frameComposer;
  private final World world;

  public Probe(Frontend frontend, FrameComposer frameComposer, World world) {
    this.frontend = frontend;
    this.frameComposer = frameComposer;
    this.world = world;
  }

  @ScriptFunction(help = "Adds a line to the log.")
  public void log(String format, @Nullable Object... values) {
    frontend.log(Format.apply(format, values));
  }

  @ScriptFunction(help = "Stops the game unless two numbers are the same.")
  public static void expect(int actual, int expected) {
    if (actual != expected) {
      throw new ScriptError("expected " + expected + " but got " + actual);
    }
  }

  @ScriptFunction(help = "Stops the game unless two texts are the same.")
  public static void expectText(String actual, String expected) {
    if (!actual.equals(expected)) {
      throw new ScriptError("expected '" + expected + "' but got '" + actual + "'");
    }
  }

  @ScriptFunction(
      help = "Stops the game unless a pixel of the screen has a colour, such as FF0000.")
  public void expectPixel(int x, int y, String rgb) {
    expectText(String.format("%06X", frameComposer.screenshot().get(x, y) & 0xFFFFFF), rgb);
  }

  @ScriptFunction(help = "Returns how many ticks the game has run.")
  public int ticks() {
    return world.ticks;
  }
}
