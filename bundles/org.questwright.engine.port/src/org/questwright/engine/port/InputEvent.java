package org.questwright.engine.port;

/** Something that the player did. Positions are in the pixels of the game's frame. */
public sealed interface InputEvent {
  /** A button of the mouse. */
  enum MouseButton {
    LEFT,
    RIGHT,
    MIDDLE
  }

  /** The mouse is now here. */
  record MouseMoved(int x, int y) implements InputEvent {}

  /** A button went down or came up where the mouse is. */
  record MouseButtonChanged(MouseButton button, boolean down) implements InputEvent {}

  /** The wheel turned one notch, away from the player or not. */
  record WheelTurned(boolean up) implements InputEvent {}

  /**
   * A key went down, repeated or came up.
   *
   * @param typed the code point that the press types, with any accent of a dead key, or 0
   * @param symbol for {@link Key#OTHER}, the character that the key types without modifiers, or 0
   *     if that is not known
   */
  record KeyChanged(Key key, boolean down, int typed, int symbol) implements InputEvent {
    public KeyChanged(Key key, boolean down, int typed) {
      this(key, down, typed, 0);
    }
  }

  /** The game is to end now, whatever it is doing. */
  record Closed() implements InputEvent {}
}
