package org.questwright.engine.api;

import java.util.List;

/** Every class that declares a part of the script API. */
public final class ApiClasses {
  public static final List<Class<?>> ALL = List.of();

  private ApiClasses() {}
}
