package org.questwright.cli;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

/** How the workbench's Java is started. */
public class WorkbenchLauncherTest {
  @Test
  public void onMacOsAwtLeavesTheFirstThreadToSwt() {
    List<String> onlyOnMac = new ArrayList<>(WorkbenchLauncher.javaOptions(true));
    onlyOnMac.removeAll(WorkbenchLauncher.javaOptions(false));
    assertEquals(List.of("-XstartOnFirstThread", "-Djava.awt.headless=true"), onlyOnMac);
  }
}
