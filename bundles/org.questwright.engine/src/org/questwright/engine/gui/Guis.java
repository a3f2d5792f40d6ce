package org.questwright.engine.gui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.asset.Views;
import org.questwright.engine.flow.Blocking;
import org.questwright.engine.flow.Callbacks;
import org.questwright.engine.flow.Cutscenes;
import org.questwright.engine.flow.EventQueue;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.flow.ScriptWarnings;
import org.questwright.engine.input.Input;
import org.questwright.engine.input.KeyCodes;
import org.questwright.engine.text.TextRenderer;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.MouseState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.TextBoxState;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.media.Bitmap;
import org.questwright.model.game.Game;
import org.questwright.render.DrawList;

/**
 * The game loop's entry point to GUIs and the cursor: it updates them and gives them input.
 * Positions are pixels of the viewport.
 */
public final class Guis {
  /** The parts of the engine that GUIs work with. */
  public record Parts(
      Game game,
      World world,
      Screen screen,
      ThingIndex things,
      Sprites sprites,
      Views views,
      Colors colors,
      TextRenderer lettering,
      Translator translator,
      Input input,
      Callbacks callbacks,
      EventQueue events,
      ScriptRunner runner,
      Blocking blocking,
      Cutscenes cutscenes,
      ScriptWarnings warnings) {}

  public final Parts parts;
  public final GuiHost host;
  public final Cursors cursors;
  public final GuiOpener panels;
  public final Controls controls;
  public final GuiClicks clicks;
  public final TextBoxInput typing;

  public final BuiltInDialogs dialogs;
  private final World world;
  private final FormRunner forms;

  private final MouseTargets mouseTargets;
  private final CursorAnimation cursorAnimation;
  private final CursorPainter cursorPainter;
  private final GuiLayer layer;
  private final List<ButtonState> buttons = new ArrayList<>();
  private final List<ListBoxState> lists = new ArrayList<>();

  public Guis(Parts parts, GuiHost host) {
    this.parts = parts;
    this.host = host;
    world = parts.world();
    cursors = new Cursors(parts);
    panels = new GuiOpener(parts);
    controls = new Controls(parts);
    typing = new TextBoxInput(parts, panels);

    mouseTargets = new MouseTargets(panels, controls, host, parts.translator());
    clicks = new GuiClicks(parts, host, panels, controls, cursors);
    cursorAnimation = new CursorAnimation(world, parts.things(), parts.views(), mouseTargets);
    cursorPainter = new CursorPainter(parts, cursorAnimation);
    layer =
        new GuiLayer(
            parts, panels, new GuiPainter(parts, controls, new LabelMacros(parts, mouseTargets)));
    forms = new FormRunner(parts, controls, typing);
    dialogs =
        new BuiltInDialogs(
            parts, forms, new InventoryScreen(parts, host, forms, controls.grids, cursors));
    for (GuiState gui : world.guis) {
      for (ControlState control : gui.controls) {
        if (control instanceof ButtonState button) {
          buttons.add(button);
        } else if (control instanceof ListBoxState list) {
          lists.add(list);
        }
      }
    }
  }

  /** Readies a new game, with the mouse in the middle, where no GUI drops down. */
  public void start() {
    world.mouse.x = parts.screen().width() / 2;
    world.mouse.y = parts.screen().height() / 2;
    if (parts.things().cursors.find(CursorState.WALK) != null) {
      cursors.setMode(CursorState.WALK);
    }
  }

  /** Paints one GUI afresh, whether or not it is on the screen. */
  public Bitmap picture(GuiState gui) {
    return layer.picture(gui);
  }

  /** Follows the mouse: drops GUIs down, drags sliders and acts on a button that was let go. */
  public void tickControls() {
    panels.followMouse();
    clicks.followMouse();
  }

  /** Offers a press of a mouse button to the GUIs, and tells whether one took it. */
  public boolean click(int button) {
    return clicks.press(button);
  }

  /** Offers a key to the text boxes, and tells whether one took it. */
  public boolean key(Input.KeyPress key) {
    List<TextBoxState> boxes = parts.events().isOpen() ? typing.activeBoxes() : List.of();
    for (TextBoxState box : boxes) {
      typing.edit(box, key);
      if (key.code() == KeyCodes.ENTER) {
        clicks.submit(box);
      }
    }
    return !boxes.isEmpty() && typing.claims(key);
  }

  /** Moves the cursor on by a tick, which it does even while the world stands still. */
  public void tick() {
    cursorAnimation.tick();
    for (int i = 0; i < lists.size(); i++) {
      controls.lists.settle(lists.get(i));
    }
    controls.shownDisabled = !world.isInterfaceEnabled();
    MouseState mouse = world.mouse;
    if (mouse.modeSaved
        && mouse.droppedGui == null
        && guiAt(mouse.x, mouse.y) == null
        && mouseTargets.thingAt(mouse.x, mouse.y) != mouse.savedOver) {
      cursors.restoreMode();
    }
  }

  /** Moves animated buttons on by a tick, which they do even while the game is paused. */
  public void animate() {
    for (int i = 0; i < buttons.size(); i++) {
      ButtonState button = buttons.get(i);
      if (parts.views().tick(button.pose, button.volume)) {
        button.image = parts.views().image(button.pose);
      }
    }
  }

  /** Has the current cursor mode come back once the mouse leaves what it is on. */
  public void saveCursorUntilItLeaves() {
    cursors.saveMode(mouseTargets.thingAt(world.mouse.x, world.mouse.y));
  }

  /** Draws the GUIs, and before each one whatever else lies below its z-order. */
  public void drawGuis(DrawList frame, ObjIntConsumer<DrawList> below) {
    layer.draw(frame, below);
  }

  public void drawGuis(DrawList frame) {
    drawGuis(frame, (list, zOrder) -> {});
  }

  /** Draws what is in front of all else: any dialog of the engine's own, and the cursor. */
  public void drawCursor(DrawList frame) {
    forms.draw(frame);
    cursorPainter.draw(frame);
  }

  /** Returns the frontmost GUI that takes clicks at a point. */
  public @Nullable GuiState guiAt(int x, int y) {
    return panels.guiAt(x, y);
  }

  /** Returns the item that an inventory window shows at a point. */
  public @Nullable ItemState itemAt(int x, int y) {
    return mouseTargets.itemAt(x, y);
  }

  /**
   * Returns the item that an inventory window shows at a point, optionally also on GUIs and in
   * windows that take no clicks.
   */
  public @Nullable ItemState itemAt(int x, int y, boolean anyGui, boolean anyWindow) {
    return mouseTargets.itemAt(x, y, anyGui, anyWindow);
  }
}
