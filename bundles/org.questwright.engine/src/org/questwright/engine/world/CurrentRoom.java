package org.questwright.engine.world;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.Picture;
import org.questwright.model.game.Region;
import org.questwright.model.game.WalkableArea;
import org.questwright.model.project.MaskKind;
import org.questwright.script.runtime.values.SavedAs;

/** A stay in a room, with the changes that are forgotten on leaving it. */
@SavedAs("Visit")
public final class CurrentRoom {
  /** How far the arrival has come. */
  public enum Phase {
    LOADED,
    PREPARED,
    SHOWN,
    SETTLED
  }

  /** A side of the room. */
  public enum Edge {
    LEFT,
    RIGHT,
    BOTTOM,
    TOP
  }

  public final RoomState room;
  public final boolean first;
  public final boolean[] removedAreas = new boolean[ThingIndex.AREAS];

  /** The size of characters at the top of each walkable area, in percent. */
  public final int[] farScales = new int[ThingIndex.AREAS];

  public final int[] nearScales = new int[ThingIndex.AREAS];
  public final Map<Integer, Lighting> regionLights = new TreeMap<>();

  /** The backgrounds that have been drawn on, by frame. */
  public final Map<Integer, Picture> paintedBackgrounds = new TreeMap<>();

  /** The masks that have been drawn on, as indexed pictures of their stored size. */
  public final Map<MaskKind, Picture> paintedMasks = new LinkedHashMap<>();

  public Phase phase = Phase.LOADED;
  public int background;
  public int backgroundWait;
  public boolean backgroundLocked;

  /** The region that the player was last seen on. */
  public int playerRegion;

  public int entryX;
  public int entryY;

  /** The edge beyond which the player arrived, which does not count until it is left. */
  public @Nullable Edge entryEdge;

  /** The player character that this room hides. */
  public @Nullable CharacterState hiddenPlayer;

  public CurrentRoom(RoomState room, boolean first) {
    this.room = room;
    this.first = first;
    backgroundWait = room.definition.getBackgroundDelay();
    backgroundLocked = !room.definition.isBackgroundAnimated();
    Arrays.fill(farScales, 100);
    Arrays.fill(nearScales, 100);
    for (WalkableArea area : room.definition.getWalkableAreas()) {
      farScales[area.getNumber() & 0xFF] = area.getFarScale();
      nearScales[area.getNumber() & 0xFF] = area.getNearScale();
    }
    for (Region region : room.definition.getRegions()) {
      Lighting light = regionLight(region.getNumber());
      light.level = region.getLightLevel();
      light.amount = region.getTintAmount();
      light.luminance = region.getTintLuminance();
      light.rgb = region.getTintRed() << 16 | region.getTintGreen() << 8 | region.getTintBlue();
    }
  }

  public Lighting regionLight(int region) {
    return regionLights.computeIfAbsent(region, number -> new Lighting());
  }
}
