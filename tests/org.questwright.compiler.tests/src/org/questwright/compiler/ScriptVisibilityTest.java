package org.questwright.compiler;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.nio.file.Files;
import java.util.List;
import org.junit.Test;
import org.questwright.engine.bindings.Bindings;
import org.questwright.engine.bindings.library.MathsApi;
import org.questwright.engine.jvm.Linkages;
import org.questwright.engine.jvm.LinkedScripts;
import org.questwright.engine.session.Services;
import org.questwright.script.runtime.Checks;
import org.questwright.script.runtime.catalog.ApiCatalog;
import org.questwright.script.runtime.values.ScriptSet;

/** Compiled scripts are a stranger's code, so their class loader shows them only the script API. */
public class ScriptVisibilityTest {
  private final ClassLoader loader =
      ((LinkedScripts) new Case("int count;").start()).classOf(Case.MAIN).getClassLoader();

  @Test
  public void scriptsSeeTheApiAndWhatCompiledCodeCalls() throws ClassNotFoundException {
    for (Class<?> type :
        List.of(MathsApi.class, ScriptSet.class, Checks.class, Linkages.class, String.class)) {
      assertEquals(type, loader.loadClass(type.getName()));
    }
  }

  @Test
  public void scriptsSeeNeitherTheWiringNorTheSystem() {
    for (Class<?> type :
        List.of(
            Services.class,
            Bindings.class,
            LinkedScripts.class,
            ApiCatalog.class,
            System.class,
            Files.class)) {
      ClassNotFoundException refusal =
          assertThrows(ClassNotFoundException.class, () -> loader.loadClass(type.getName()));
      assertEquals(type.getName() + " is not a part of the script API", refusal.getMessage());
    }
  }
}
