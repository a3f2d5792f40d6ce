package org.questwright.engine.scene;

import java.util.List;
import org.questwright.engine.text.Alignments;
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
