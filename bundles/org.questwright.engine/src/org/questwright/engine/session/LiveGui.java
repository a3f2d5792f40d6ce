package org.questwright.engine.session;

import java.util.List;
import java.util.Optional;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.GuiState;
import org.questwright.model.game.Gui;
import org.questwright.model.game.GuiVisibility;
import org.questwright.pathfinding.Point;

/** A read-only view of a GUI in a running game, which may be one of the engine's own dialogs. */
public final class LiveGui extends LiveThing {
  private final Services services;
  private final GuiState state;

  LiveGui(Services services, GuiState state) {
    super(state);
    this.services = services;
    this.state = state;
  }

  public Gui definition() {
    return state.definition;
  }

  @Override
  public int number() {
    return state.definition.getNumber();
  }

  @Override
  public String scriptName() {
    return state.definition.getName();
  }

  @Override
  public String text() {
    return "";
  }

  /** Tells whether it shows, or for one that drops down, whether it may. */
  public boolean isVisible() {
    return state.visible;
  }

  public boolean isClickable() {
    return state.clickable;
  }

  /** Tells whether it shows only while the mouse is at the top of the screen. */
  public boolean dropsDown() {
    return state.visibility() == GuiVisibility.MOUSE_AT_TOP;
  }

  /** Tells whether it is one of the engine's own dialogs, and so no part of the project. */
  public boolean isBuiltIn() {
    return !services.world().guis.contains(state);
  }

  /** Returns where on the screen it is. */
  public PixelBox bounds() {
    return new PixelBox(state.x, state.y, state.width, state.height);
  }

  public boolean contains(Point pixel) {
    return state.contains(pixel.x(), pixel.y());
  }

  /** Tells whether it is drawn over another GUI. */
  public boolean isAbove(LiveGui other) {
    return state.isAbove(other.state);
  }

  /** Returns its controls, from back to front. */
  public List<LiveControl> controls() {
    return state.controls.stream().map(control -> new LiveControl(services, control)).toList();
  }

  /**
   * Returns the frontmost control at a pixel of the screen.
   *
   * @param clickableOnly whether controls that let clicks through are passed over
   */
  public Optional<LiveControl> controlAt(Point pixel, boolean clickableOnly) {
    ControlState found =
        services.guis().controls.controlAt(state, pixel.x(), pixel.y(), clickableOnly);
    return found == null ? Optional.empty() : Optional.of(new LiveControl(services, found));
  }
}
