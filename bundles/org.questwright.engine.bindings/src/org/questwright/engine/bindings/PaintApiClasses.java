package org.questwright.engine.bindings;

import java.util.List;
import org.questwright.engine.bindings.drawing.BackgroundApi;
import org.questwright.engine.bindings.drawing.DynamicSpriteApi;
import org.questwright.engine.bindings.drawing.ImageFileApi;
import org.questwright.engine.bindings.drawing.MaskApi;
import org.questwright.engine.bindings.drawing.PixelsApi;
import org.questwright.engine.bindings.drawing.SpriteCreationApi;
import org.questwright.engine.bindings.drawing.SurfaceApi;
import org.questwright.engine.bindings.legacy.RawDrawApi;
import org.questwright.engine.world.DynamicSpriteState;
import org.questwright.engine.world.PaintEnums;
import org.questwright.engine.world.SurfaceState;

/** The classes that declare the API of drawing. */
public final class PaintApiClasses {
  public static final List<Class<?>> ALL =
      List.of(
          DynamicSpriteState.class,
          SurfaceState.class,
          PaintEnums.Flip.class,
          PaintEnums.Transparent.class,
          SurfaceApi.class,
          PixelsApi.class,
          BackgroundApi.class,
          SpriteCreationApi.class,
          DynamicSpriteApi.class,
          ImageFileApi.class,
          RawDrawApi.class,
          MaskApi.class,
          PaintEnums.Layer.class);

  private PaintApiClasses() {}
}
