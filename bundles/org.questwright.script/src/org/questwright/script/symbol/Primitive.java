package org.questwright.script.symbol;

/** The types that are built into the script language, such as {@code int} and {@code float}. */
public enum Primitive implements Type {
  INT("int"),
  SHORT("short"),
  CHAR("char"),
  FLOAT("float"),
  VOID("void"),
  /** An old-style text that is overwritten in place. */
  BUFFER("string"),
  /** A text that is only read, and is never null. */
  TEXT("const string"),
  NULL("null"),
  /** The type of something that has an error. It fits everywhere, so one mistake is one message. */
  UNKNOWN("?");

  private final String written;

  Primitive(String written) {
    this.written = written;
  }

  @Override
  public String toString() {
    return written;
  }
}
