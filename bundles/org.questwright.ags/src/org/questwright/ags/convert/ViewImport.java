package org.questwright.ags.convert;

import org.questwright.ags.source.Element;
import org.questwright.ags.source.Filing;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.FolderKind;
import org.questwright.model.game.Frame;
import org.questwright.model.game.Loop;
import org.questwright.model.game.View;

/** Converts views, with their loops and frames. */
final class ViewImport {
  private ViewImport() {}

  static void run(Conversion conversion, Sounds sounds) throws InputException {
    for (Filing filing : conversion.filed("Views", "View", FolderKind.VIEWS)) {
      Element xml = filing.element();
      View view = Conversion.MAKE.createView();
      view.setNumber(xml.number("ID"));
      view.setName(xml.text("Name"));
      view.setFolder(filing.path());
      for (Element loop : xml.descendants("Loop")) {
        view.getLoops().add(loop(loop, sounds));
      }
      conversion.game().getViews().add(view);
    }
  }

  private static Loop loop(Element xml, Sounds sounds) throws InputException {
    Loop loop = Conversion.MAKE.createLoop();
    loop.setRunNext(xml.flag("RunNextLoop"));
    for (Element stored : xml.descendants("ViewFrame")) {
      Frame frame = Conversion.MAKE.createFrame();
      frame.setImage(stored.number("Image"));
      frame.setFlipped(stored.flag("Flipped"));
      frame.setDelay(stored.number("Delay"));
      frame.setSound(sounds.sound(stored.number("Sound", -1)));
      loop.getFrames().add(frame);
    }
    return loop;
  }
}
