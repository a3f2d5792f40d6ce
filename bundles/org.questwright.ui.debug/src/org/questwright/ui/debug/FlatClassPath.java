package org.questwright.ui.debug;

import java.io.File;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.core.runtime.FileLocator;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.questwright.ui.app.Dropins;

/** Turns a bundle and all that it needs into a class path for a process without OSGi. */
final class FlatClassPath {
  private FlatClassPath() {}

  static String of(Bundle bundle) throws IOException {
    Set<Bundle> needed = new LinkedHashSet<>();
    collect(bundle, needed);
    StringJoiner path = new StringJoiner(File.pathSeparator);
    for (Bundle each : needed) {
      path.add(
          FileLocator.getBundleFileLocation(each)
              .orElseThrow(() -> new IOException(each + " has no file"))
              .getAbsolutePath());
    }
    Dropins.jars().forEach(jar -> path.add(jar.toString()));
    return path.toString();
  }

  private static void collect(Bundle bundle, Set<Bundle> needed) {
    if (bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID || !needed.add(bundle)) {
      return;
    }
    for (String namespace :
        List.of(BundleNamespace.BUNDLE_NAMESPACE, PackageNamespace.PACKAGE_NAMESPACE)) {
      for (BundleWire wire : bundle.adapt(BundleWiring.class).getRequiredWires(namespace)) {
        // What EMF can do without is the Eclipse runtime.
        if (!Constants.RESOLUTION_OPTIONAL.equals(
            wire.getRequirement().getDirectives().get(Constants.RESOLUTION_DIRECTIVE))) {
          collect(wire.getProvider().getBundle(), needed);
        }
      }
    }
  }
}
