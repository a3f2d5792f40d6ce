package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.Test;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.session.Program;
import org.questwright.engine.session.Services;
import org.questwright.model.project.Project;

/** The hand-written wiring makes each of a game's services, and makes it once. */
public class ServicesTest {
  @Test
  public void eachAccessorKeepsItsService() throws ReflectiveOperationException {
    Project project = new TestGame().project();
    Program program = Play.compile(project);
    List<Services> linked = new ArrayList<>();
    Program watched =
        services -> {
          linked.add(services);
          return program.link(services);
        };
    try (Play play = new Play(project, watched, new RunOptions(1, OptionalInt.empty()))) {
      play.ticks(2);
      assertEquals(1, linked.size());
      Services services = linked.get(0);
      assertSame(play.world(), services.world());
      for (Method accessor : Services.class.getMethods()) {
        // An interface stands for a service that another accessor returns, or for a caller's
        // object.
        if (accessor.getDeclaringClass() != Object.class
            && !accessor.getReturnType().isInterface()) {
          assertSame(accessor.getName(), accessor.invoke(services), accessor.invoke(services));
        }
      }
    }
  }
}
