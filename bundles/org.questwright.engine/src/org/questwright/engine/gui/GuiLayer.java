package org.questwright.engine.gui;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import org.questwright.engine.world.GuiState;
import org.questwright.media.Bitmap;
import org.questwright.render.DrawList;

/** Adds the GUIs to a frame, from back to front. Only those on the screen keep a picture. */
final class GuiLayer {
  private final Guis.Parts parts;
  private final GuiOpener guiOpener;
  private final BiConsumer<CachedPainting, GuiState> painter;
  private final List<GuiState> shown = new ArrayList<>();
  private final Map<GuiState, CachedPainting> sketches = new IdentityHashMap<>();

  GuiLayer(Guis.Parts parts, GuiOpener guiOpener, GuiPainter painter) {
    this.parts = parts;
    this.guiOpener = guiOpener;
    this.painter = painter::paint;
  }

  void draw(DrawList frame, ObjIntConsumer<DrawList> below) {
    collect();
    for (int i = 0; i < shown.size(); i++) {
      GuiState gui = shown.get(i);
      below.accept(frame, gui.zOrder);
      CachedPainting cachedPainting = sketches.get(gui);
      if (cachedPainting == null) {
        cachedPainting = new CachedPainting(parts);
        sketches.put(gui, cachedPainting);
      }
      frame
          .draw(cachedPainting.render(gui, painter), gui.x, gui.y + parts.screen().top())
          .fade(parts.colors().opacity(gui.transparency));
    }
    if (sketches.size() > shown.size()) {
      sketches.keySet().retainAll(shown);
    }
  }

  Bitmap picture(GuiState gui) {
    return new CachedPainting(parts).render(gui, painter).picture().toBitmap();
  }

  private void collect() {
    List<GuiState> guis = parts.world().guis;
    shown.clear();
    for (int i = 0; i < guis.size() && parts.world().currentRoom != null; i++) {
      GuiState gui = guis.get(i);
      if (guiOpener.isShown(gui) && gui.transparency < 100 && gui.width > 0 && gui.height > 0) {
        int place = shown.size();
        while (place > 0 && shown.get(place - 1).isAbove(gui)) {
          place--;
        }
        shown.add(place, gui);
      }
    }
  }
}
