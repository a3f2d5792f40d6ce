package org.questwright.aids;

import org.questwright.engine.session.GameSession;
import org.questwright.engine.session.LiveControl;
import org.questwright.engine.session.LiveScenery;
import org.questwright.engine.session.LiveThing;

/** Turns a game's texts and the names of its things into words to show or to read aloud. */
final class PlainText {
  private PlainText() {}

  /** Returns a text on one line. In a game's text, {@code [} starts a line unless it is escaped. */
  static String of(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (text.startsWith("\\[", i)) {
        plain.append(text.charAt(++i));
      } else {
        plain.append(letter == '[' || Character.isISOControl(letter) ? ' ' : letter);
      }
    }
    return plain.toString().replaceAll(" +", " ").strip();
  }

  /** Returns what the player knows a thing as, which may be empty. */
  static String nameOf(GameSession session, LiveThing thing) {
    String text =
        thing instanceof LiveScenery ? thing.text() : session.text().translate(thing.text());
    // Verb interfaces keep a thing's default verb after its name, as in "door>o", and hide it.
    String name = of(text).replaceFirst(">[a-z]{1,2}$", "").strip();
    if (thing instanceof LiveControl && (name.isEmpty() || thing.text().equals("New Button"))) {
      // A control with only a picture has no other name than the scripts', such as btnLookAt.
      return thing
          .scriptName()
          .replaceFirst("^[a-z]{1,3}(?=[A-Z])", "")
          .replaceAll("([a-z])([A-Z0-9])", "$1 $2")
          .replace('_', ' ');
    }
    return name;
  }
}
