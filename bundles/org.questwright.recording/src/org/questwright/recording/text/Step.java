package org.questwright.recording.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.questwright.engine.port.Key;
import org.questwright.engine.script.DialogScript;
import org.questwright.engine.world.CursorState;

/** One line of a play-through. Its {@code toString} is that line. */
public sealed interface Step {
  /** The words for cursor modes. */
  Map<Integer, String> VERBS =
      Map.of(
          CursorState.WALK,
          "walk to",
          CursorState.LOOK,
          "look at",
          CursorState.INTERACT,
          "use",
          CursorState.TALK,
          "talk to",
          CursorState.PICK_UP,
          "pick up");

  static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "")
        + '"';
  }

  /** Uses a cursor mode on something. */
  record Verb(int mode, Target target) implements Step {
    @Override
    public String toString() {
      return VERBS.getOrDefault(mode, "verb " + mode + " on") + " " + target;
    }
  }

  /** Uses an inventory item on something. */
  record UseOn(Target item, Target target) implements Step {
    @Override
    public String toString() {
      return "use " + item + " on " + target;
    }
  }

  /** Clicks, whatever that does. */
  record Click(boolean right, Target target) implements Step {
    @Override
    public String toString() {
      return (right ? "right-click " : "click ") + target;
    }
  }

  /** Chooses a dialog's option by its text, or by its number if the text is empty. */
  record Choose(int number, String text) implements Step {
    /** Chooses by the text, unless that does not tell the option from the others. */
    public static Choose of(DialogScript.Option option, List<DialogScript.Option> offered) {
      boolean unique =
          offered.stream().filter(other -> other.text().equals(option.text())).count() == 1;
      return unique && !option.text().isEmpty()
          ? new Choose(0, option.text())
          : new Choose(option.number(), "");
    }

    @Override
    public String toString() {
      return "choose " + (text.isEmpty() ? Integer.toString(number) : quoted(text));
    }
  }

  /** Presses keys together. */
  record Press(List<Key> keys) implements Step {
    @Override
    public String toString() {
      return "press " + keys.stream().map(KeyNames::of).collect(Collectors.joining("+"));
    }
  }

  /** Types a text, without Enter. */
  record Type(String text) implements Step {
    @Override
    public String toString() {
      return "type " + quoted(text);
    }
  }

  /** Lets ticks pass. */
  record Wait(int ticks) implements Step {
    @Override
    public String toString() {
      return "wait " + ticks;
    }
  }

  /** Lets ticks pass until an expression holds. */
  record WaitUntil(String expression) implements Step {
    @Override
    public String toString() {
      return "wait until " + expression;
    }
  }

  /** Saves the game in a slot, or restores it. */
  record Slot(boolean restore, int number) implements Step {
    @Override
    public String toString() {
      return (restore ? "restore " : "save ") + number;
    }
  }

  /** A step that only looks. */
  sealed interface Expectation extends Step {}

  /** Expects an expression to hold. */
  record Expect(String expression) implements Expectation {
    @Override
    public String toString() {
      return "expect " + expression;
    }
  }

  /** Expects a line with this text since the last step that did something. */
  record ExpectSaid(String text) implements Expectation {
    @Override
    public String toString() {
      return "expect said " + quoted(text);
    }
  }

  /** Expects the screen to be a picture, which is named from the play-through's folder. */
  record ExpectScreen(String file) implements Expectation {
    @Override
    public String toString() {
      return "expect screen " + quoted(file);
    }
  }
}
