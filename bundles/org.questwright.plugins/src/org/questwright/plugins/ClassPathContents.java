package org.questwright.plugins;

import static java.util.Objects.requireNonNull;

import java.net.MalformedURLException;
import java.net.URL;
import java.util.Optional;
import org.questwright.model.extension.Plugin;

/**
 * The classes and files of a plug-in that a class loader sees.
 *
 * @param home the address of its {@code plugin.xml}
 */
record ClassPathContents(ClassLoader loader, URL home) implements Plugin.Contents {
  @Override
  public Object create(String className) {
    try {
      return requireNonNull(Class.forName(className, false, loader).getConstructor().newInstance());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("it has no class '" + className + "'");
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException("no " + className + " can be made: " + e, e);
    }
  }

  @Override
  public Optional<URL> file(String path) {
    try {
      return Optional.of(new URL(home, path));
    } catch (MalformedURLException e) {
      return Optional.empty();
    }
  }
}
