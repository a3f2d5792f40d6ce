package org.questwright.engine.bindings.game;

import java.util.Objects;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;
import org.questwright.engine.world.Options;
import org.questwright.engine.world.World;
import org.questwright.model.game.TextBoxKeys;
import org.questwright.model.game.TurnOrder;

/** The game options of AGS 3.6.3, and the enums of their values. */
@ScriptEnum(
    value = "",
    help = "Yet more options of GetGameOption and SetGameOption.",
    available = @Available(since = InterfaceOptions.SINCE))
public final class InterfaceOptions {
  static final String SINCE = "3.6.3";

  @ScriptConstant public static final int OPT_GUICONTROLMOUSEBUT = 57;
  @ScriptConstant public static final int OPT_AUTOTRANSPARSERSAID = 58;
  @ScriptConstant public static final int OPT_DISPLAYSINGLEDIALOGOPTION = 59;
  @ScriptConstant public static final int OPT_TURNORDERPRIORITY = 60;
  @ScriptConstant public static final int OPT_TEXTBOXCLAIMSKEYS = 61;

  /** The values of {@code OPT_TURNORDERPRIORITY}. */
  @ScriptEnum(
      value = "TurnOrderPriority",
      help = "Which way characters go round in a half turn.",
      available = @Available(since = SINCE))
  public static final class Turns {
    @ScriptConstant("eTurnOrderClockwise")
    public static final int CLOCKWISE = TurnOrder.CLOCKWISE_VALUE;

    @ScriptConstant("eTurnOrderCounterClockwise")
    public static final int COUNTER_CLOCKWISE = TurnOrder.COUNTER_CLOCKWISE_VALUE;

    @ScriptConstant("eTurnOrderRandom")
    public static final int RANDOM = TurnOrder.RANDOM_VALUE;

    @ScriptConstant("eTurnOrderFaceDown")
    public static final int FACE_DOWN = TurnOrder.FACE_DOWN_VALUE;

    private Turns() {}
  }

  /** The values of {@code OPT_TEXTBOXCLAIMSKEYS}. */
  @ScriptEnum(
      value = "TextBoxKeyClaimStyle",
      help = "Which keys a text box keeps from the scripts.",
      available = @Available(since = SINCE))
  public static final class Claims {
    @ScriptConstant("eTextBoxKeyClaimAll")
    public static final int ALL = TextBoxKeys.ALL_VALUE;

    @ScriptConstant("eTextBoxKeyClaimHandled")
    public static final int HANDLED = TextBoxKeys.HANDLED_VALUE;

    @ScriptConstant("eTextBoxKeyClaimTextOnly")
    public static final int TEXT = TextBoxKeys.TEXT_VALUE;

    private Claims() {}
  }

  private InterfaceOptions() {}

  /** Adds them to the table of options. An unknown value counts as the first. */
  static void addTo(OptionFunctions table, World world) {
    Options options = world.options;
    table.addSwitch(
        OPT_GUICONTROLMOUSEBUT, () -> options.leftButtonOnly, on -> options.leftButtonOnly = on);
    table.addSwitch(
        OPT_AUTOTRANSPARSERSAID,
        () -> options.translatesPatterns,
        on -> options.translatesPatterns = on);
    table.add(
        OPT_DISPLAYSINGLEDIALOGOPTION,
        () -> world.variables.showSingleOption,
        value -> world.variables.showSingleOption = value);
    table.add(
        OPT_TURNORDERPRIORITY,
        () -> options.turnOrder.getValue(),
        value ->
            options.turnOrder =
                Objects.requireNonNullElse(TurnOrder.get(value), TurnOrder.CLOCKWISE));
    table.add(
        OPT_TEXTBOXCLAIMSKEYS,
        () -> options.textBoxKeys.getValue(),
        value ->
            options.textBoxKeys =
                Objects.requireNonNullElse(TextBoxKeys.get(value), TextBoxKeys.ALL));
  }
}
