package org.questwright.ags.convert;

import org.questwright.ags.source.Element;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Cursor;
import org.questwright.model.game.Game;
import org.questwright.model.game.View;

/** Converts the cursor modes. */
final class CursorImport {
  private CursorImport() {}

  static void run(Conversion conversion) throws InputException {
    Game game = conversion.game();
    for (Element xml : conversion.section("Cursors").descendants("MouseCursor")) {
      Cursor cursor = Conversion.MAKE.createCursor();
      cursor.setNumber(xml.number("ID"));
      cursor.setName(Conversion.word(xml.text("Name")));
      cursor.setImage(xml.number("Image"));
      cursor.setHotspotX(xml.number("HotspotX"));
      cursor.setHotspotY(xml.number("HotspotY"));
      cursor.setStandardMode(xml.flag("StandardMode"));
      View view = Conversion.numbered(game.getViews(), xml.number("View"));
      cursor.setView(xml.flag("Animate") ? view : null);
      cursor.setAnimationDelay(xml.number("AnimationDelay", 5));
      cursor.setAnimateOnlyOnHotspots(xml.flag("AnimateOnlyOnHotspots"));
      cursor.setAnimateOnlyWhenMoving(xml.flag("AnimateOnlyWhenMoving"));
      game.getCursors().add(cursor);
    }
  }
}
