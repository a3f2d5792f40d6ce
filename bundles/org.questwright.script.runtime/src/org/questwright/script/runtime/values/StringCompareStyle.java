package org.questwright.script.runtime.values;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;

/** How texts are compared. Its values are those of the bool that older versions take. */
@ScriptEnum(
    value = "StringCompareStyle",
    help = "Whether capitals and small letters count as different.",
    available = @Available(since = "3.5.0"))
public final class StringCompareStyle {
  @ScriptConstant("eCaseInsensitive")
  public static final int INSENSITIVE = 0;

  @ScriptConstant("eCaseSensitive")
  public static final int SENSITIVE = 1;

  @ScriptConstant(value = "eCaseInsensitiveLocaleAware", available = @Available(since = "3.6.3"))
  public static final int INSENSITIVE_BY_ALPHABET = 2;

  @ScriptConstant(value = "eCaseSensitiveLocaleAware", available = @Available(since = "3.6.3"))
  public static final int SENSITIVE_BY_ALPHABET = 3;

  private StringCompareStyle() {}
}
