package org.questwright.playthrough;

import java.util.Locale;

/**
 * What a step of a play-through points at: a thing, a part of the ground or a point. Its {@code
 * toString} is how the play-through writes it.
 */
public sealed interface Target {
  /** A thing by its script name. */
  record Named(String name) implements Target {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A thing by what the player reads: its description, or a button's text. */
  record Described(String text) implements Target {
    @Override
    public String toString() {
      return Step.quoted(text);
    }
  }

  /** A thing that may have no name. */
  record Numbered(Kind kind, int number) implements Target {
    @Override
    public String toString() {
      return kind.name().toLowerCase(Locale.ROOT) + " " + number;
    }
  }

  /** What is known by a number. An area is a walkable one. */
  enum Kind {
    CHARACTER,
    OBJECT,
    HOTSPOT,
    ITEM,
    GUI,
    REGION,
    AREA
  }

  /** A control without a name. */
  record OfGui(int gui, int control) implements Target {
    @Override
    public String toString() {
      return "control " + gui + "." + control;
    }
  }

  /** An edge of the room. */
  enum Side implements Target {
    LEFT,
    RIGHT,
    BOTTOM,
    TOP;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT) + " edge";
    }
  }

  /** A point: of the room for a walk, and of the screen for a click. */
  record Place(int x, int y) implements Target {
    @Override
    public String toString() {
      return x + "," + y;
    }
  }
}
