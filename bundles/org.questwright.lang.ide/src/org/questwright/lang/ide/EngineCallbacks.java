package org.questwright.lang.ide;

import java.util.Map;

/** The functions that the engine calls by their names, if a script has them. */
public final class EngineCallbacks {
  private static final String OPTIONS = "DialogOptionsRenderingInfo* info";

  /** The parameters of each, by its name. */
  public static final Map<String, String> PARAMETERS =
      Map.ofEntries(
          Map.entry("game_start", ""),
          Map.entry("repeatedly_execute", ""),
          Map.entry("repeatedly_execute_always", ""),
          Map.entry("late_repeatedly_execute_always", ""),
          Map.entry("on_event", "EventType event, int data"),
          Map.entry("on_key_press", "eKeyCode key"),
          Map.entry("on_mouse_click", "MouseButton button"),
          Map.entry("on_call", "int value"),
          Map.entry("unhandled_event", "int what, int type"),
          Map.entry("interface_click", "int guiNumber, int button"),
          Map.entry("dialog_request", "int value"),
          Map.entry("dialog_options_get_dimensions", OPTIONS),
          Map.entry("dialog_options_render", OPTIONS),
          Map.entry("dialog_options_get_active", OPTIONS),
          Map.entry("dialog_options_mouse_click", OPTIONS + ", MouseButton button"));

  private EngineCallbacks() {}
}
