package org.questwright.workbench;

import java.util.List;
import org.questwright.api.engine.EnginePlugin;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.tools.RoomTool;

/**
 * An engine plug-in and a room tool, which this bundle's {@code plugin.xml} declares as any other
 * plug-in would.
 */
@ScriptApi("Confetti")
public final class Confetti implements EnginePlugin, RoomTool {
  private int thrown;

  @ScriptFunction(help = "Throws a handful, and tells how many were thrown so far.")
  public int toss() {
    return ++thrown;
  }

  @Override
  public void paint(List<RoomTool.Point> points, Surface surface) {
    surface.rectangle(new RoomTool.Point(0, 0), points.get(0));
  }
}
