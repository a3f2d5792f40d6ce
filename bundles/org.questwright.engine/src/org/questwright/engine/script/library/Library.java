package org.questwright.engine.script.library;

import java.util.List;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;

/** The API classes of this package. */
public final class Library {
  /** How texts are compared. Its values are those of the bool that older versions take. */
  @ScriptEnum(
      value = "StringCompareStyle",
      help = "Whether capitals and small letters count as different.",
      available = @Available(since = "3.5.0"))
  public static final class StringCompareStyle {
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

  public static final List<Class<?>> CLASSES =
      List.of(
          StringApi.class,
          StyledStringApi.class,
          StringCompareStyle.class,
          Orders.SortStyle.class,
          Orders.Direction.class,
          ScriptDictionary.class,
          ScriptSet.class,
          SortingApi.class,
          SortingApi.UtilsType.class,
          BufferApi.class,
          MathsApi.class,
          NumberApi.class,
          NumberApi.RoundDirection.class);

  private Library() {}
}
