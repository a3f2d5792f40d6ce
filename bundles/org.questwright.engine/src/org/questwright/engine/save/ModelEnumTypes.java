package org.questwright.engine.save;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.questwright.model.game.Alignment;
import org.questwright.model.game.DisabledGuiStyle;
import org.questwright.model.game.GuiVisibility;
import org.questwright.model.game.OptionNumbering;
import org.questwright.model.game.PortraitSide;
import org.questwright.model.game.RoomTransition;
import org.questwright.model.game.SkipSpeech;
import org.questwright.model.game.SpeechStyle;
import org.questwright.model.game.TextBoxKeys;
import org.questwright.model.game.TurnOrder;
import org.questwright.model.project.MaskKind;
import org.questwright.script.runtime.state.EnumeratedType;
import org.questwright.script.runtime.state.StateType;

/**
 * The keys of the model's enums that saved state holds. The model cannot carry the engine's
 * annotations, and each switch fails to compile when its enum gains a constant.
 */
final class ModelEnumTypes {
  private ModelEnumTypes() {}

  static List<StateType> describe() {
    return List.of(
        describe("Alignment", Alignment.class, Alignment.values(), ModelEnumTypes::keyOf),
        describe(
            "DisabledGuiStyle",
            DisabledGuiStyle.class,
            DisabledGuiStyle.values(),
            ModelEnumTypes::keyOf),
        describe(
            "GuiVisibility", GuiVisibility.class, GuiVisibility.values(), ModelEnumTypes::keyOf),
        describe("MaskKind", MaskKind.class, MaskKind.values(), ModelEnumTypes::keyOf),
        describe(
            "OptionNumbering",
            OptionNumbering.class,
            OptionNumbering.values(),
            ModelEnumTypes::keyOf),
        describe("PortraitSide", PortraitSide.class, PortraitSide.values(), ModelEnumTypes::keyOf),
        describe(
            "RoomTransition", RoomTransition.class, RoomTransition.values(), ModelEnumTypes::keyOf),
        describe("SkipSpeech", SkipSpeech.class, SkipSpeech.values(), ModelEnumTypes::keyOf),
        describe("SpeechStyle", SpeechStyle.class, SpeechStyle.values(), ModelEnumTypes::keyOf),
        describe("TextBoxKeys", TextBoxKeys.class, TextBoxKeys.values(), ModelEnumTypes::keyOf),
        describe("TurnOrder", TurnOrder.class, TurnOrder.values(), ModelEnumTypes::keyOf));
  }

  private static <@NonNull E extends Enum<E>> StateType describe(
      String key, Class<E> type, E[] constants, Function<E, String> keys) {
    return new EnumeratedType(
        key, type, List.of(constants), Stream.of(constants).map(keys).toList());
  }

  private static String keyOf(Alignment constant) {
    return switch (constant) {
      case TOP_LEFT -> "TOP_LEFT";
      case TOP_CENTER -> "TOP_CENTER";
      case TOP_RIGHT -> "TOP_RIGHT";
      case MIDDLE_LEFT -> "MIDDLE_LEFT";
      case CENTER -> "CENTER";
      case MIDDLE_RIGHT -> "MIDDLE_RIGHT";
      case BOTTOM_LEFT -> "BOTTOM_LEFT";
      case BOTTOM_CENTER -> "BOTTOM_CENTER";
      case BOTTOM_RIGHT -> "BOTTOM_RIGHT";
    };
  }

  private static String keyOf(DisabledGuiStyle constant) {
    return switch (constant) {
      case GREY_OUT -> "GREY_OUT";
      case HIDE_CONTROLS -> "HIDE_CONTROLS";
      case UNCHANGED -> "UNCHANGED";
      case HIDE_GUIS -> "HIDE_GUIS";
    };
  }

  private static String keyOf(GuiVisibility constant) {
    return switch (constant) {
      case NORMAL -> "NORMAL";
      case MOUSE_AT_TOP -> "MOUSE_AT_TOP";
      case MODAL -> "MODAL";
      case PERSISTENT -> "PERSISTENT";
    };
  }

  private static String keyOf(MaskKind constant) {
    return switch (constant) {
      case HOTSPOTS -> "HOTSPOTS";
      case REGIONS -> "REGIONS";
      case WALKABLE_AREAS -> "WALKABLE_AREAS";
      case WALK_BEHINDS -> "WALK_BEHINDS";
    };
  }

  private static String keyOf(OptionNumbering constant) {
    return switch (constant) {
      case NONE -> "NONE";
      case KEYS_ONLY -> "KEYS_ONLY";
      case SHOWN -> "SHOWN";
    };
  }

  private static String keyOf(PortraitSide constant) {
    return switch (constant) {
      case LEFT -> "LEFT";
      case RIGHT -> "RIGHT";
      case ALTERNATE -> "ALTERNATE";
      case BY_POSITION -> "BY_POSITION";
    };
  }

  private static String keyOf(RoomTransition constant) {
    return switch (constant) {
      case FADE -> "FADE";
      case INSTANT -> "INSTANT";
      case DISSOLVE -> "DISSOLVE";
      case BOX_OUT -> "BOX_OUT";
      case CROSSFADE -> "CROSSFADE";
    };
  }

  private static String keyOf(SkipSpeech constant) {
    return switch (constant) {
      case MOUSE_KEY_OR_TIMER -> "MOUSE_KEY_OR_TIMER";
      case KEY_OR_TIMER -> "KEY_OR_TIMER";
      case TIMER_ONLY -> "TIMER_ONLY";
      case MOUSE_OR_KEY -> "MOUSE_OR_KEY";
      case MOUSE_OR_TIMER -> "MOUSE_OR_TIMER";
      case MOUSE_ONLY -> "MOUSE_ONLY";
      case KEY_ONLY -> "KEY_ONLY";
    };
  }

  private static String keyOf(SpeechStyle constant) {
    return switch (constant) {
      case LUCASARTS -> "LUCASARTS";
      case SIERRA -> "SIERRA";
      case SIERRA_WITH_BACKGROUND -> "SIERRA_WITH_BACKGROUND";
      case FULL_SCREEN -> "FULL_SCREEN";
    };
  }

  private static String keyOf(TextBoxKeys constant) {
    return switch (constant) {
      case ALL -> "ALL";
      case HANDLED -> "HANDLED";
      case TEXT -> "TEXT";
    };
  }

  private static String keyOf(TurnOrder constant) {
    return switch (constant) {
      case CLOCKWISE -> "CLOCKWISE";
      case COUNTER_CLOCKWISE -> "COUNTER_CLOCKWISE";
      case RANDOM -> "RANDOM";
      case FACE_DOWN -> "FACE_DOWN";
    };
  }
}
