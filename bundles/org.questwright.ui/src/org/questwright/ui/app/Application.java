package org.questwright.ui.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.questwright.ui.Alerts;

/** Runs the workbench on a workspace that no other one is using. */
public final class Application implements IApplication {
  private static final String OPEN = "--open";
  private static final Integer EXIT_FAILED = 1;

  @Override
  @NonNullByDefault({})
  public Object start(IApplicationContext context) {
    quietLibraries();
    Display.setAppName("Questwright");
    Display display = PlatformUI.createDisplay();
    try {
      Optional<String> problem = lockWorkspace();
      if (problem.isPresent()) {
        System.err.println("questwright: " + problem.get());
        Alerts.error(null, "Questwright", problem.get());
        // Otherwise the launcher adds a message of its own about the exit status.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return EXIT_FAILED;
      }
      Dropins.install()
          .forEach(
              fault -> {
                ILog.of(Application.class).warn(fault);
                Alerts.error(null, "A Plug-in Is Left Out", fault);
              });
      int outcome =
          PlatformUI.createAndRunWorkbench(display, new WorkbenchLifecycle(folderToOpen()));
      return outcome == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }

  private static void quietLibraries() {
    if (System.getenv("DBUS_SESSION_BUS_ADDRESS") == null) {
      // Without a desktop session, SWT would complain on every start that it finds none.
      System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
    }
    // On a flat class path log4j finds these settings by itself. Without any, it complains.
    System.setProperty(
        "log4j.configuration", "platform:/plugin/org.eclipse.xtext/log4j.properties");
  }

  /** Returns the reason if the workspace cannot be had. */
  private static Optional<String> lockWorkspace() {
    Location workspace = Platform.getInstanceLocation();
    String name = "The workspace " + workspace.getURL().getPath();
    try {
      return workspace.lock()
          ? Optional.empty()
          : Optional.of(
              name
                  + " is open in another Questwright. Close that one, or choose another"
                  + " workspace.");
    } catch (IOException e) {
      return Optional.of(name + " cannot be written to. Choose another workspace.");
    }
  }

  private static Optional<Path> folderToOpen() {
    return Stream.of(Platform.getApplicationArgs())
        .dropWhile(argument -> !argument.equals(OPEN))
        .skip(1)
        .findFirst()
        .map(Path::of);
  }
}
