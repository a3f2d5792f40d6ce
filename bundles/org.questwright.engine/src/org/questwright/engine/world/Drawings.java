package org.questwright.engine.world;

import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.Picture;

/** What scripts have drawn, apart from room backgrounds. */
public final class Drawings {
  /** The sprites that scripts made, by number. */
  public final Map<Integer, DynamicSpriteState> sprites = new TreeMap<>();

  /** What the Raw functions draw with. */
  public final SurfaceState raw = new SurfaceState();

  /** What RawSaveScreen kept. */
  public @Nullable Picture savedBackground;

  /** How many pixels scripts have made since the sprites that they dropped were last freed. */
  public long unsweptPixels;
}
