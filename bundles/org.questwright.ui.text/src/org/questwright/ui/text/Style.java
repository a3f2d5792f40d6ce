package org.questwright.ui.text;

import java.util.Locale;

/** A kind of text with a colour of its own. The colours are defined in {@code plugin.xml}. */
enum Style {
  COMMENT,
  DIRECTIVE,
  KEYWORD,
  NAME,
  NUMBER,
  STRING,
  TYPE;

  /** Returns the name of this style's colour in the workbench's theme. */
  String colorId() {
    return "org.questwright.ui.text." + name().toLowerCase(Locale.ROOT);
  }
}
