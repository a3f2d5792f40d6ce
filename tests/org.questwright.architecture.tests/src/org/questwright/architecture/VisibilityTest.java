package org.questwright.architecture;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import org.junit.Test;

/** Bundles export, and packages make public, only what others need. */
public class VisibilityTest {
  @Test
  public void noPackageIsPublicApiByAccident() throws IOException {
    for (String bundle : Bundles.NAMES) {
      for (String export : Bundles.exports(bundle)) {
        assertTrue(export, bundle.equals("api") || export.matches(".*x-(internal|friends).*"));
      }
    }
  }
}
