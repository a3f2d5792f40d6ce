package org.questwright.engine.bindings.system;

import java.util.List;
import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.loop.DebugTools;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.translation.Languages;
import org.questwright.engine.world.World;

/**
 * Implements the members of the script type {@code System} that tell about the engine and its
 * window.
 */
@ScriptApi("System")
public final class EngineInfoApi {
  /** What scripts can ask the engine. */
  @ScriptEnum(
      value = "EngineValueID",
      help = "What GetEngineInteger and GetEngineString tell.",
      available = @Available(since = "3.6.2"))
  public static final class Value {
    @ScriptConstant public static final int ENGINE_VALUE_UNDEFINED = 0;
    @ScriptConstant public static final int ENGINE_VALUE_SI_VALUENAME = 1;
    @ScriptConstant public static final int ENGINE_VALUE_S_ENGINE_NAME = 2;
    @ScriptConstant public static final int ENGINE_VALUE_S_ENGINE_VERSION = 3;
    @ScriptConstant public static final int ENGINE_VALUE_S_ENGINE_VERSION_FULL = 4;
    @ScriptConstant public static final int ENGINE_VALUE_S_DISPLAY_MODE_STR = 5;
    @ScriptConstant public static final int ENGINE_VALUE_S_GFXRENDERER = 6;
    @ScriptConstant public static final int ENGINE_VALUE_S_GFXFILTER = 7;
    @ScriptConstant public static final int ENGINE_VALUE_I_SPRCACHE_MAXNORMAL = 8;
    @ScriptConstant public static final int ENGINE_VALUE_I_SPRCACHE_NORMAL = 9;
    @ScriptConstant public static final int ENGINE_VALUE_I_SPRCACHE_LOCKED = 10;
    @ScriptConstant public static final int ENGINE_VALUE_I_SPRCACHE_EXTERNAL = 11;
    @ScriptConstant public static final int ENGINE_VALUE_I_TEXCACHE_MAXNORMAL = 12;
    @ScriptConstant public static final int ENGINE_VALUE_I_TEXCACHE_NORMAL = 13;
    @ScriptConstant public static final int ENGINE_VALUE_I_FPS_MAX = 14;
    @ScriptConstant public static final int ENGINE_VALUE_I_FPS = 15;
    @ScriptConstant public static final int ENGINE_VALUE_LAST = 16;

    private Value() {}
  }

  private static final String ENGINE = "Questwright";
  private static final List<String> NAMES =
      List.of(
          "",
          "Name of a value",
          "Engine",
          "Script version",
          "Engine and script version",
          "Display",
          "Renderer",
          "Filter",
          "Sprite cache limit (KB)",
          "Sprite cache (KB)",
          "Locked sprites (KB)",
          "Other sprites (KB)",
          "Texture cache limit (KB)",
          "Texture cache (KB)",
          "Frame rate limit",
          "Frame rate");
  private final World world;
  private final SystemApi system;
  private final Sprites sprites;
  private final DebugTools debug;
  private final Languages languages;
  private final Frontend frontend;

  public EngineInfoApi(
      World world,
      SystemApi system,
      Sprites sprites,
      DebugTools debug,
      Languages languages,
      Frontend frontend) {
    this.world = world;
    this.system = system;
    this.sprites = sprites;
    this.debug = debug;
    this.languages = languages;
    this.frontend = frontend;
  }

  @ScriptFunction(
      help = "Returns a number about the engine, or 0 for one that it does not have.",
      available = @Available(since = "3.6.2"))
  public int getEngineInteger(@As("EngineValueID") int value, @Default("0") int index) {
    return switch (value) {
      case Value.ENGINE_VALUE_I_SPRCACHE_MAXNORMAL -> (int) (Sprites.CACHE_BYTES >> 10);
      case Value.ENGINE_VALUE_I_SPRCACHE_NORMAL -> (int) (sprites.cachedBytes() >> 10);
      // Scripts get the game's own clock, so that a run can be repeated.
      case Value.ENGINE_VALUE_I_FPS_MAX, Value.ENGINE_VALUE_I_FPS -> world.ticksPerSecond;
      default -> 0;
    };
  }

  @ScriptFunction(
      help = "Returns a text about the engine, or an empty one for one that it does not have.",
      available = @Available(since = "3.6.2"))
  public String getEngineString(@As("EngineValueID") int value, @Default("0") int index) {
    return switch (value) {
      case Value.ENGINE_VALUE_SI_VALUENAME ->
          index >= 0 && index < NAMES.size() ? NAMES.get(index) : "";
      case Value.ENGINE_VALUE_S_ENGINE_NAME -> ENGINE;
      case Value.ENGINE_VALUE_S_ENGINE_VERSION -> system.getVersion();
      case Value.ENGINE_VALUE_S_ENGINE_VERSION_FULL -> system.getVersion() + " (" + ENGINE + ")";
      case Value.ENGINE_VALUE_S_DISPLAY_MODE_STR ->
          system.getScreenWidth()
              + " x "
              + system.getScreenHeight()
              + " 32-bit "
              + (frontend.isWindowed() ? "W" : "FD");
      case Value.ENGINE_VALUE_S_GFXRENDERER -> frontend.isAccelerated() ? "OpenGL" : "Software";
      default ->
          value >= Value.ENGINE_VALUE_I_SPRCACHE_MAXNORMAL && value < Value.ENGINE_VALUE_LAST
              ? Integer.toString(getEngineInteger(value, index))
              : "";
    };
  }

  @ScriptAttribute(
      help = "Some lines about the engine, for a report of a fault.",
      available = @Available(since = "3.4.0"))
  public String getRuntimeInfo() {
    return String.join(
        "\n",
        ENGINE,
        "Engine version " + system.getVersion(),
        getEngineString(Value.ENGINE_VALUE_S_DISPLAY_MODE_STR, 0),
        getEngineString(Value.ENGINE_VALUE_S_GFXRENDERER, 0));
  }

  @ScriptAttribute(
      help = "Whether the game's window has the keyboard.",
      available = @Available(since = "3.3.5"))
  public boolean getHasInputFocus() {
    return frontend.hasFocus();
  }

  @ScriptAttribute(
      help = "Only kept: frames are always drawn at the game's own size.",
      available = @Available(since = "3.4.1"))
  public boolean isRenderAtScreenResolution() {
    return world.options.renderAtScreenSize;
  }

  public void setRenderAtScreenResolution(boolean value) {
    world.options.renderAtScreenSize = value;
  }

  @ScriptAttribute(
      name = "FPS",
      available = @Available(since = "3.6.3"),
      help = "The frame rate, which is the game's speed.")
  public int getFrameRate() {
    return world.ticksPerSecond;
  }

  @ScriptAttribute(
      name = "DisplayFPS",
      help = "Whether the frame rate is shown.",
      available = @Available(since = "3.6.2"))
  public boolean isMetering() {
    return debug.isMetering();
  }

  public void setMetering(boolean value) {
    debug.setMetering(value);
  }

  @ScriptAttribute(
      help = "Empty, since texts sort alike on every computer.",
      available = @Available(since = "3.6.3"))
  public String getLocaleName() {
    return "";
  }

  @ScriptFunction(
      help =
          "Makes the next start use the present language, and a window or the full screen as now.",
      available = @Available(since = "3.5.1"))
  public void saveConfigToFile() {
    frontend.rememberSettings(languages.name());
  }
}
