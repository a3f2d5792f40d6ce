package org.questwright.engine.bindings;

import java.util.List;
import org.questwright.engine.bindings.screen.CameraApi;
import org.questwright.engine.bindings.screen.ScreenApi;
import org.questwright.engine.bindings.screen.ViewportApi;
import org.questwright.engine.world.Alignments;
import org.questwright.engine.world.Camera;
import org.questwright.engine.world.ScriptPoint;
import org.questwright.engine.world.Viewport;

/** The classes that declare the API of cameras, viewports and the screen. */
public final class SceneApiClasses {
  public static final List<Class<?>> ALL =
      List.of(
          ScriptPoint.class,
          Alignments.class,
          Camera.class,
          Viewport.class,
          CameraApi.class,
          ViewportApi.class,
          ScreenApi.class);

  private SceneApiClasses() {}
}
