package org.questwright.engine.bindings;

import java.util.List;
import org.questwright.engine.bindings.library.BufferApi;
import org.questwright.engine.bindings.library.MathsApi;
import org.questwright.engine.bindings.library.NumberApi;
import org.questwright.engine.bindings.library.SortingApi;
import org.questwright.engine.bindings.library.StringApi;
import org.questwright.engine.bindings.library.StyledStringApi;
import org.questwright.script.runtime.values.ScriptDictionary;
import org.questwright.script.runtime.values.ScriptSet;
import org.questwright.script.runtime.values.SortOrders;
import org.questwright.script.runtime.values.StringCompareStyle;

/** The API classes of this package. */
public final class Library {

  public static final List<Class<?>> CLASSES =
      List.of(
          StringApi.class,
          StyledStringApi.class,
          StringCompareStyle.class,
          SortOrders.SortStyle.class,
          SortOrders.Direction.class,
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
