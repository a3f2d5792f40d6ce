package org.questwright.lang.ide.style;

/** A kind of text that editors give a colour of its own, such as keywords or comments. */
public enum TextStyle {
  COMMENT,
  /** A value of an enum, or a macro. */
  CONSTANT,
  DIRECTIVE,
  /** A global variable. */
  GLOBAL,
  /** What an #ifdef or #ifver leaves out. */
  INACTIVE,
  KEYWORD,
  /** A local variable or a parameter. */
  LOCAL,
  /** A field or an attribute. */
  MEMBER,
  /** A function, or a property in a model file. */
  NAME,
  NUMBER,
  STRING,
  /** A part of the game, such as a character. */
  THING,
  TYPE
}
