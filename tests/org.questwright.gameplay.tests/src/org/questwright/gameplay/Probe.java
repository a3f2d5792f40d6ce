package org.questwright.gameplay;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.scene.Stage;
import org.questwright.engine.script.ScriptError;
import org.questwright.engine.script.runtime.Format;
import org.questwright.engine.world.World;

/** Script functions that only test games have. */
@ScriptApi
public final class Probe {
  private final Frontend frontend;
  private final Stage stage;
  private final World world;

  public Probe(Frontend frontend, Stage stage, World world) {
    this.frontend = frontend;
    this.stage = stage;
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
    expectText(String.format("%06X", stage.screenshot().get(x, y) & 0xFFFFFF), rgb);
  }

  @ScriptFunction(help = "Returns how many ticks the game has run.")
  public int ticks() {
    return world.ticks;
  }
}
