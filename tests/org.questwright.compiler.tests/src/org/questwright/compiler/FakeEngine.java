package org.questwright.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.ScriptType;
import org.questwright.engine.bindings.library.BufferApi;
import org.questwright.engine.bindings.library.MathsApi;
import org.questwright.engine.bindings.library.NumberApi;
import org.questwright.engine.bindings.library.SortingApi;
import org.questwright.engine.bindings.library.StringApi;
import org.questwright.engine.bindings.library.StyledStringApi;
import org.questwright.plugins.ApiReader;
import org.questwright.script.runtime.Format;
import org.questwright.script.runtime.TextBuffer;
import org.questwright.script.runtime.catalog.ApiCatalog;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.runtime.program.ScriptHost;
import org.questwright.script.runtime.program.ScriptHost.ThingKind;
import org.questwright.script.runtime.values.ScriptDictionary;
import org.questwright.script.runtime.values.ScriptSet;
import org.questwright.script.runtime.values.SortOrders;
import org.questwright.script.runtime.values.StringCompareStyle;

/** A small stand-in for the engine, which writes down what scripts make it do. */
@ScriptApi
public final class FakeEngine implements ScriptHost {
  static final ApiCatalog API =
      ApiReader.read(
          "",
          List.of(
              StringApi.class,
              StyledStringApi.class,
              StringCompareStyle.class,
              SortOrders.SortStyle.class,
              SortOrders.Direction.class,
              ScriptDictionary.class,
              ScriptSet.class,
              SortingApi.class,
              SortingApi.UtilsType.class,
              BufferApi.class,
              MathsApi.class,
              NumberApi.class,
              NumberApi.RoundDirection.class,
              FakeEngine.class,
              Actor.class,
              Topic.class,
              Item.class,
              Point.class,
              Color.class,
              OptionState.class,
              Blocking.class));

  final List<String> log = new ArrayList<>();
  Runnable onWait = () -> {};
  private final Map<String, Object> things = new HashMap<>();

  /** A character. */
  @ScriptType(value = "Character", help = "")
  public final class Actor {
    private final int number;
    private final TextBuffer name = TextBuffer.of("Ann");
    private int speechView;

    Actor(int number) {
      this.number = number;
    }

    @ScriptFunction(help = "", blocks = true)
    public void say(String text, Object... values) {
      log.add(number + " says " + Format.apply(text, values));
    }

    @ScriptFunction(help = "")
    public void walk(int x, @As("BlockingStyle") @Default("eNoBlock") int style) {
      log.add("walk " + x);
    }

    @ScriptFunction(help = "")
    public void changeRoom(int room) {
      log.add("room " + room);
    }

    @ScriptFunction(help = "")
    public void addInventory(Item item) {
      log.add("add " + item.number());
    }

    @ScriptFunction(help = "")
    public void loseInventory(Item item) {
      log.add("lose " + item.number());
    }

    @ScriptAttribute(help = "", name = "name")
    public TextBuffer getName() {
      return name;
    }

    @ScriptAttribute(help = "")
    public int getSpeechView() {
      return speechView;
    }

    public void setSpeechView(int view) {
      speechView = view;
      log.add(number + " has view " + view);
    }
  }

  /** A dialog. */
  @ScriptType(value = "Dialog", help = "")
  public final class Topic {
    private final int number;

    Topic(int number) {
      this.number = number;
    }

    @ScriptAttribute(help = "", name = "ID")
    public int getNumber() {
      return number;
    }

    @ScriptFunction(help = "")
    public void setOptionState(int option, int state) {
      log.add("option " + number + "." + option + " = " + state);
    }
  }

  /** An inventory item. */
  @ScriptType(value = "InventoryItem", help = "")
  public record Item(int number) {}

  /** An engine type that scripts can make. */
  @ScriptType(value = "Point", help = "", creatable = true)
  public static final class Point {
    private int x;

    @ScriptAttribute(help = "", name = "x")
    public int getX() {
      return x;
    }

    public void setX(int value) {
      x = value;
    }
  }

  /** An engine type that is a plain struct in AGS. */
  @ScriptType(value = "ColorType", help = "")
  public static final class Color {
    @ScriptAttribute(help = "", name = "r")
    public int getRed() {
      return 63;
    }
  }

  /** The states of a dialog's option. */
  @ScriptEnum(value = "DialogOptionState", help = "")
  public static final class OptionState {
    @ScriptConstant("eOptionOff")
    public static final int OFF = 0;

    @ScriptConstant("eOptionOn")
    public static final int ON = 1;

    @ScriptConstant("eOptionOffForever")
    public static final int GONE = 2;
  }

  /** Whether a call waits. */
  @ScriptEnum(value = "BlockingStyle", help = "")
  public static final class Blocking {
    @ScriptConstant("eBlock")
    public static final int BLOCK = 919;

    @ScriptConstant("eNoBlock")
    public static final int NO_BLOCK = 920;
  }

  @Override
  public <T> T api(Class<T> type) {
    try {
      return type == FakeEngine.class ? type.cast(this) : type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public Object thing(ThingKind kind, int number, int owner) {
    return things.computeIfAbsent(
        kind + " " + number,
        key -> kind == ThingKind.DIALOG ? new Topic(number) : new Actor(number));
  }

  @ScriptAttribute(help = "", name = "player")
  public Actor getPlayer() {
    return (Actor) thing(ThingKind.CHARACTER, 0, 0);
  }

  @ScriptAttribute(help = "", name = "palette")
  public Color getPalette(int slot) {
    return new Color();
  }

  @ScriptAttribute(help = "", name = "inventory")
  public Item getInventory(int number) {
    return new Item(number);
  }

  @ScriptFunction(help = "", blocks = true)
  public void display(String text, Object... values) {
    log.add("display " + Format.apply(text, values));
  }

  @ScriptFunction(help = "", name = "Wait", blocks = true)
  public void pause(int ticks) {
    onWait.run();
  }

  @ScriptFunction(help = "")
  public void giveScore(int points) {
    log.add("score " + points);
  }

  @ScriptFunction(help = "")
  public void setGlobalInt(int index, int value) {
    log.add("global " + index + " = " + value);
  }

  @ScriptFunction(help = "", available = @Available(legacy = Available.Legacy.AUDIO))
  public void playSound(int number) {
    log.add("sound " + number);
  }

  /** Stops the dialog for the request 0, and goes on for any other. */
  @ScriptFunction(help = "", name = "_run_dialog_request")
  public int request(int number) {
    log.add("request " + number);
    return number == 0 ? DialogScript.STOP : DialogScript.RETURN;
  }

  @ScriptFunction(help = "", available = @Available(since = "3.3"))
  public int speech() {
    return 33;
  }

  @ScriptFunction(help = "")
  public native int unbuilt();
}
