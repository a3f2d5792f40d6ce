package org.questwright.engine.session;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.Clickable;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.DialogState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.HotspotHandle;
import org.questwright.engine.world.InputWait;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.ObjectHandle;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.model.game.Panel;
import org.questwright.pathfinding.Point;

/** Lists the things of a running game, and finds what is at a pixel of its screen. */
public final class LiveThings {
  private final Services services;

  LiveThings(Services services) {
    this.services = services;
  }

  public LiveCharacter player() {
    return new LiveCharacter(services, services.world().player());
  }

  public List<LiveCharacter> characters() {
    return services.world().characters.stream()
        .map(each -> new LiveCharacter(services, each))
        .toList();
  }

  public List<LiveItem> items() {
    return services.world().items.stream().map(LiveItem::new).toList();
  }

  /** Returns all GUIs of the project, also the hidden ones. */
  public List<LiveGui> guis() {
    return services.world().guis.stream().map(gui -> new LiveGui(services, gui)).toList();
  }

  /** Returns the characters, objects and hotspots of the room, also those that are switched off. */
  public List<LiveScenery> inRoom() {
    World world = services.world();
    return Stream.of(
            world.characters.stream().filter(world::isHere),
            world.room().objects.stream(),
            world.room().definition.getHotspots().stream()
                .filter(hotspot -> hotspot.getNumber() > 0)
                .map(hotspot -> services.thingIndex().hotspot(hotspot.getNumber())))
        .<Clickable>flatMap(kind -> kind)
        .map(this::viewOf)
        .toList();
  }

  /**
   * Returns the GUIs that take clicks, or would drop down to. One of the engine's own dialogs hides
   * all others.
   */
  public List<LiveGui> activeGuis() {
    return activeGuiStates().map(gui -> new LiveGui(services, gui)).toList();
  }

  /** Returns the controls of the {@link #activeGuis} that take clicks. */
  public List<LiveControl> activeControls() {
    return activeGuiStates()
        .flatMap(gui -> gui.controls.stream())
        .filter(control -> control.visible && control.enabled && control.clickable)
        .map(control -> new LiveControl(services, control))
        .toList();
  }

  /** Returns the frontmost character, object or hotspot at a pixel, whatever GUIs are over it. */
  public Optional<LiveScenery> sceneryAt(Point pixel) {
    Screen screen = services.screen();
    Clickable found = services.hitTester().spotAt(screen.units(pixel.x()), screen.units(pixel.y()));
    return found == null ? Optional.empty() : Optional.of(viewOf(found));
  }

  /**
   * Returns what a click on a pixel hits: a control, an item in an inventory window, or scenery.
   */
  public Optional<LiveThing> at(Point pixel) {
    Guis guis = services.guis();
    GuiState gui =
        services.world().inputWait instanceof InputWait.Form form
            ? form.gui()
            : guis.guiAt(pixel.x(), pixel.y());
    if (gui == null) {
      return sceneryAt(pixel).map(scenery -> scenery);
    }
    ControlState control = guis.controls.controlAt(gui, pixel.x(), pixel.y(), true);
    return of(
        control instanceof InventoryWindowState window
            ? guis.controls.grids.itemAt(window, pixel.x(), pixel.y())
            : control);
  }

  /** Returns the character, hotspot, item, GUI or control that a script's value points to. */
  public Optional<LiveThing> of(@Nullable Object value) {
    if (value instanceof Clickable scenery) {
      return Optional.of(viewOf(scenery));
    } else if (value instanceof ItemState item) {
      return Optional.of(new LiveItem(item));
    } else if (value instanceof GuiState gui) {
      return Optional.of(new LiveGui(services, gui));
    }
    return value instanceof ControlState control
        ? Optional.of(new LiveControl(services, control))
        : Optional.empty();
  }

  /**
   * Returns a text that tells which of the project's things a script's value points to, and is the
   * same in every run. It is empty for what scripts make, such as overlays.
   */
  public String identityOf(Object value) {
    if (value instanceof ObjectHandle object) {
      return "object " + object.number;
    } else if (value instanceof DialogState dialog) {
      return "dialog " + dialog.definition.getNumber();
    } else if (value instanceof ControlState control) {
      return identityOf(control.gui) + "." + control.definition.getNumber();
    }
    return of(value).map(thing -> thing.getClass().getName() + " " + thing.number()).orElse("");
  }

  private Stream<GuiState> activeGuiStates() {
    World world = services.world();
    return world.inputWait instanceof InputWait.Form form
        ? Stream.of(form.gui())
        : world.guis.stream()
            .filter(gui -> gui.visible && gui.clickable && gui.definition instanceof Panel);
  }

  private LiveScenery viewOf(Clickable scenery) {
    if (scenery instanceof CharacterState character) {
      return new LiveCharacter(services, character);
    }
    return scenery instanceof ObjectState object
        ? new LiveObject(services, object)
        : new LiveHotspot(services, (HotspotHandle) scenery);
  }
}
