package org.questwright.ags.convert;

import org.questwright.ags.source.AgfElement;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Cursor;
import org.questwright.model.game.Game;
import org.questwright.model.game.View;

/** Converts the cursor modes of an AGS project. */
final class CursorImport {
  private CursorImport() {}

  static void run(ImportContext context) throws InputException {
    Game game = context.game();
    for (AgfElement xml : context.section("Cursors").descendants("MouseCursor")) {
      Cursor cursor = ImportContext.MAKE.createCursor();
      cursor.setNumber(xml.number("ID"));
      cursor.setName(ImportContext.word(xml.text("Name")));
      cursor.setImage(xml.number("Image"));
      cursor.setHotspotX(xml.number("HotspotX"));
      cursor.setHotspotY(xml.number("HotspotY"));
      cursor.setStandardMode(xml.flag("StandardMode"));
      View view = ImportContext.numbered(game.getViews(), xml.number("View"));
      cursor.setView(xml.flag("Animate") ? view : null);
      cursor.setAnimationDelay(xml.number("AnimationDelay", 5));
      cursor.setAnimateOnlyOnHotspots(xml.flag("AnimateOnlyOnHotspots"));
      cursor.setAnimateOnlyWhenMoving(xml.flag("AnimateOnlyWhenMoving"));
      game.getCursors().add(cursor);
    }
  }
}
