package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.Nullable;

/** The checks that GEF makes of its arguments. */
public final class Assert {
  private Assert() {}

  public static boolean isTrue(boolean condition) {
    return isTrue(condition, "");
  }

  public static boolean isTrue(boolean condition, @Nullable String message) {
    if (!condition) {
      throw new IllegalStateException(message);
    }
    return true;
  }

  public static void isNotNull(@Nullable Object object) {
    isNotNull(object, "");
  }

  public static void isNotNull(@Nullable Object object, @Nullable String message) {
    isTrue(object != null, message);
  }
}
