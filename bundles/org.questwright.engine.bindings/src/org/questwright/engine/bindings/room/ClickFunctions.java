package org.questwright.engine.bindings.room;

import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.bindings.common.ActorEnums;
import org.questwright.engine.bindings.common.Constants;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.room.HitTester;
import org.questwright.engine.room.Interactions;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.Actor;
import org.questwright.engine.world.Clickable;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.Screen;
import org.questwright.script.runtime.TextBuffer;

/**
 * Implements the global script functions that ask what is at a point of the screen, or click on it.
 */
@ScriptApi
public final class ClickFunctions {
  private final Screen screen;
  private final HitTester hitTester;
  private final Interactions interactions;
  private final Guis guis;
  private final Translator translator;

  public ClickFunctions(
      Screen screen,
      HitTester hitTester,
      Interactions interactions,
      Guis guis,
      Translator translator) {
    this.screen = screen;
    this.hitTester = hitTester;
    this.interactions = interactions;
    this.guis = guis;
    this.translator = translator;
  }

  @ScriptFunction(
      help =
          "Does what a click with a cursor mode at a point of the screen does, whatever GUI is"
              + " there.",
      available = @Available(until = "3.4.0"))
  public void processClick(int x, int y, @As("CursorMode") int mode) {
    interactions.click(x, y, mode);
  }

  @ScriptFunction(help = "Returns 1 if ProcessClick would find an event to run.")
  public int isInteractionAvailable(int x, int y, @As("CursorMode") int mode) {
    return interactions.isAvailable(x, y, mode) ? 1 : 0;
  }

  @ScriptFunction(
      help = "Returns the kind of thing at a point of the screen. A GUI hides what is under it.")
  public @As("LocationType") int getLocationType(
      int x, int y, @As("HitTestOptions") @Default("eHit_Interactable") int hitOptions) {
    boolean any = ActorEnums.Hit.findsAny(hitOptions);
    Clickable clickable = isOnGui(x, y, any) ? null : hitTester.spotAt(x, y, any);
    if (clickable instanceof Actor) {
      return clickable instanceof ObjectState
          ? Constants.Location.OBJECT
          : Constants.Location.CHARACTER;
    }
    return clickable == null ? Constants.Location.NOTHING : Constants.Location.HOTSPOT;
  }

  @ScriptFunction(
      help = "Copies the name of what is at a point. Use Game.GetLocationName instead.",
      available = @Available(legacy = Available.Legacy.STRINGS))
  public void getLocationName(int x, int y, TextBuffer buffer) {
    buffer.set(nameAt(x, y, false));
  }

  public String nameAt(int x, int y, boolean any) {
    if (!isOnGui(x, y, any)) {
      return hitTester.nameOf(hitTester.spotAt(x, y, any));
    }
    ItemState item = guis.itemAt(screen.pixels(x), screen.pixels(y), any, any);
    return item == null ? "" : translator.translate(item.name);
  }

  private boolean isOnGui(int x, int y, boolean any) {
    return guis.panels.guiAt(screen.pixels(x), screen.pixels(y), any) != null;
  }
}
