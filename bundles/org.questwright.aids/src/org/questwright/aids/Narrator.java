package org.questwright.aids;

import java.util.Optional;
import org.questwright.engine.session.GameSession;
import org.questwright.engine.session.OptionPrompt;
import org.questwright.pathfinding.Point;
import org.questwright.script.runtime.program.DialogScript;

/**
 * Decides what is read aloud, and when. Lines and options are read in their order. The name of what
 * the mouse points at waits for them, and gives way to anything newer.
 */
final class Narrator {
  private final Synthesizer voice;
  private String lastSpeaker = "";
  private String pointedAt = "";
  private String waitingName = "";
  private boolean readsName;
  private Optional<OptionPrompt> options = Optional.empty();
  private Point mouse = new Point(-1, -1);

  Narrator(Synthesizer voice) {
    this.voice = voice;
  }

  /** Reads a line, after its speaker's name if the line before was another's. */
  void read(SpokenLine line) {
    boolean named = !line.speaker().isEmpty() && !line.speaker().equals(lastSpeaker);
    lastSpeaker = line.speaker();
    enqueue(named ? line.speaker() + ": " + line.text() : line.text());
  }

  /** Stops the voice, as the player has moved on. */
  void interrupt() {
    voice.stop();
    waitingName = "";
  }

  void tick(GameSession session) {
    Point before = mouse;
    mouse = session.status().mouse();
    if (session.status().prompt() instanceof OptionPrompt prompt) {
      boolean known = options.isPresent() && options.get().continuesAs(prompt);
      options = Optional.of(prompt);
      if (!known) {
        readOptions(session, prompt);
      } else if (prompt.isMarkedByScript() || !mouse.equals(before)) {
        String marked = markedText(session, prompt);
        // A player who moves to an option wants it now, and not after the whole list.
        if (!marked.isEmpty() && !marked.equals(pointedAt) && !mouse.equals(before)) {
          voice.stop();
        }
        pointAt(marked);
      }
    } else {
      TargetFinder finder = new TargetFinder(session);
      if (finder.takesClicks()) {
        pointAt(finder.at(mouse).map(thing -> PlainText.nameOf(session, thing)).orElse(""));
      }
    }
    if (!waitingName.isEmpty() && (readsName || !voice.isSpeaking())) {
      voice.stop();
      voice.say(waitingName);
      waitingName = "";
      readsName = true;
    }
  }

  private void readOptions(GameSession session, OptionPrompt prompt) {
    int place = 0;
    for (DialogScript.Option option : prompt.options()) {
      enqueue(++place + ". " + PlainText.of(session.text().translate(option.text())));
    }
    lastSpeaker = "";
    pointedAt = markedText(session, prompt);
  }

  private static String markedText(GameSession session, OptionPrompt prompt) {
    int marked = prompt.markedOption();
    return prompt.options().stream()
        .filter(option -> option.number() == marked)
        .map(option -> PlainText.of(session.text().translate(option.text())))
        .findFirst()
        .orElse("");
  }

  private void pointAt(String name) {
    if (!name.equals(pointedAt)) {
      pointedAt = name;
      waitingName = name;
    }
  }

  private void enqueue(String text) {
    if (readsName) {
      voice.stop();
    }
    readsName = false;
    waitingName = "";
    voice.say(text);
  }
}
