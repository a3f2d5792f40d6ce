package org.questwright.ags.convert;

import org.questwright.ags.source.AgfElement;
import org.questwright.ags.source.FiledElement;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.FolderKind;
import org.questwright.model.game.Frame;
import org.questwright.model.game.Loop;
import org.questwright.model.game.View;

/** Converts views, with their loops and frames. */
final class ViewImport {
  private ViewImport() {}

  static void run(ImportContext context, ClipIndex sounds) throws InputException {
    for (FiledElement filed : context.filed("Views", "View", FolderKind.VIEWS)) {
      AgfElement xml = filed.element();
      View view = ImportContext.MAKE.createView();
      view.setNumber(xml.number("ID"));
      view.setName(xml.text("Name"));
      view.setFolder(filed.path());
      for (AgfElement loop : xml.descendants("Loop")) {
        view.getLoops().add(loop(loop, sounds));
      }
      context.game().getViews().add(view);
    }
  }

  private static Loop loop(AgfElement xml, ClipIndex sounds) throws InputException {
    Loop loop = ImportContext.MAKE.createLoop();
    loop.setRunNext(xml.flag("RunNextLoop"));
    for (AgfElement stored : xml.descendants("ViewFrame")) {
      Frame frame = ImportContext.MAKE.createFrame();
      frame.setImage(stored.number("Image"));
      frame.setFlipped(stored.flag("Flipped"));
      frame.setDelay(stored.number("Delay"));
      frame.setSound(sounds.sound(stored.number("Sound", -1)));
      loop.getFrames().add(frame);
    }
    return loop;
  }
}
