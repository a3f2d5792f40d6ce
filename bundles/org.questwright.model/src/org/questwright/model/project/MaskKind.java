package org.questwright.model.project;

/** The four masks of a room: hotspots, regions, walkable areas and walk-behinds. */
public enum MaskKind {
  HOTSPOTS("hotspots"),
  REGIONS("regions"),
  WALKABLE_AREAS("walkable"),
  WALK_BEHINDS("walkbehinds");

  private final String fileStem;

  MaskKind(String fileStem) {
    this.fileStem = fileStem;
  }

  String fileStem() {
    return fileStem;
  }
}
