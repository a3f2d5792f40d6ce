package org.questwright.engine.dialog;

import java.util.Optional;
import org.questwright.engine.flow.Callbacks;
import org.questwright.engine.input.Input;
import org.questwright.engine.paint.Surfaces;
import org.questwright.engine.text.TextFrames;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.SurfaceState;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;
import org.questwright.render.Canvas;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Has the game's scripts draw the dialog options, in place of the engine. */
public final class ScriptedOptions {
  private final World world;
  private final Screen screen;
  private final Callbacks callbacks;
  private final Surfaces surfaces;
  private final TextFrames frames;
  private final TypingLine typingLine;
  private final boolean laterOptions;

  private final Compatibility compatibility;

  public ScriptedOptions(
      Game game,
      World world,
      Screen screen,
      Callbacks callbacks,
      Surfaces surfaces,
      TextFrames frames,
      TypingLine typingLine) {
    compatibility = new Compatibility(game);
    laterOptions = !game.getSettings().isOldDialogOptions();
    this.world = world;
    this.screen = screen;
    this.callbacks = callbacks;
    this.surfaces = surfaces;
    this.frames = frames;
    this.typingLine = typingLine;
  }

  /** Returns the scripts' panel, unless they leave this dialog to the engine. */
  Optional<OptionPanel> open(OfferedOptions offeredOptions) {
    OptionRendering info = new OptionRendering(offeredOptions.dialog());
    callbacks.nonBlocking("dialog_options_get_dimensions", info);
    return info.width > 0 && info.height > 0
        ? Optional.of(new Drawn(offeredOptions, info))
        : Optional.empty();
  }

  /** One list of dialog options, as the game's scripts draw it. */
  private final class Drawn implements OptionPanel {
    private final OfferedOptions offeredOptions;
    private final OptionRendering info;

    Drawn(OfferedOptions offeredOptions, OptionRendering info) {
      this.offeredOptions = offeredOptions;
      this.info = info;
    }

    @Override
    public OverlayState paint(int marked, String typed) {
      Canvas canvas = frames.blank(screen.pixels(info.width), screen.pixels(info.height));
      SurfaceState surface = surfaces.over(canvas.bitmap());
      surface.ownedByEngine = true;
      info.surface = surface;
      if (compatibility.has(Quirk.OPTIONS_NEED_NO_RENDER)) {
        callbacks.nonBlocking("dialog_options_render", info);
      } else {
        call("dialog_options_render");
      }

      info.stale = false;
      if (offeredOptions.typing()) {
        typingLine.paint(
            canvas,
            screen.pixels(info.typingX),
            screen.pixels(info.typingY),
            screen.pixels(info.typingWidth > 0 ? info.typingWidth : info.width - info.typingX),
            typed,
            world.player().speechColor);
      }
      return new OverlayState(canvas.bitmap(), screen.pixels(info.x), screen.pixels(info.y));
    }

    @Override
    public boolean isCustom() {
      return true;
    }

    @Override
    public int pointedAt(OverlayState shown) {
      if (isSteered()) {
        return info.activeOption;
      }
      int x = world.mouse.x - screen.pixels(info.x);
      int y = world.mouse.y - screen.pixels(info.y);
      if (!world.mouse.enabled
          || x < 0
          || y < 0
          || x >= screen.pixels(info.width)
          || y >= screen.pixels(info.height)) {
        info.activeOption = OfferedOptions.NONE;
        return OfferedOptions.NONE;
      }
      call("dialog_options_get_active");
      return isOnTypingLine()
          ? OfferedOptions.TYPED
          : Math.max(OfferedOptions.NONE, info.activeOption);
    }

    @Override
    public boolean isSteered() {
      // An upgraded project may have the later setting, and only the earlier function.
      return laterOptions
          && (callbacks.has("dialog_options_repexec")
              || !callbacks.has("dialog_options_get_active"));
    }

    @Override
    public int tick(OverlayState shown) {
      if (!isSteered()) {
        return pointedAt(shown);
      }
      callbacks.nonBlocking("dialog_options_repexec", info);
      return isOnTypingLine() ? OfferedOptions.TYPED : OfferedOptions.NONE;
    }

    @Override
    public void press(Input.KeyPress key) {
      if (world.options.oldKeyboard) {
        callbacks.nonBlocking("dialog_options_key_press", info, key.code(), key.modifiers());
        return;
      }
      callbacks.nonBlocking("dialog_options_key_press", info, key.plain(), key.modifiers());
      if (key.typed() != 0) {
        callbacks.nonBlocking("dialog_options_text_input", info, key.typed());
      }
    }

    @Override
    public int chosen() {
      return isSteered() ? info.chosenOption : OfferedOptions.NONE;
    }

    @Override
    public boolean isStale() {
      return isSteered() && info.stale;
    }

    @Override
    public void close() {
      callbacks.nonBlocking("dialog_options_close", info);
    }

    @Override
    public boolean click(int button) {
      return callbacks.nonBlocking(
          "dialog_options_mouse_click",
          info,
          button,
          screen.units(world.mouse.x),
          screen.units(world.mouse.y));
    }

    private boolean isOnTypingLine() {
      int row = world.mouse.y - screen.pixels(info.y) - screen.pixels(info.typingY);
      return offeredOptions.typing() && row > 0 && row < typingLine.height();
    }

    private void call(String function) {
      if (!callbacks.nonBlocking(function, info)) {
        throw new ScriptError(
            "dialog_options_get_dimensions gave a size, but no script has " + function);
      }
    }
  }
}
