package org.questwright.engine.world;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.ScriptType;
import org.questwright.engine.draw.Texture;
import org.questwright.media.Picture;

/** A picture over the room: a script's overlay, or a text that the engine shows. */
@ScriptType(value = "Overlay", help = "A picture or text over the room, until the room is left.")
public final class OverlayState {
  /** The number that the old overlay functions know it by. */
  public int id;

  /** In pixels of the viewport, or of the room if it scrolls. */
  public int x;

  public int y;

  /** It lasts only while a script's variable points to it. */
  public boolean held;

  /** That variable may be a local one of the script that is running. */
  public transient boolean heldLocally;

  public boolean scrolls;
  public boolean aboveGuis;

  /** Ticks until it goes away, or 0 to stay. */
  public int ticksLeft;

  /** The character above whose head it stays. */
  public @Nullable CharacterState speaker;

  private Picture picture;
  private transient @Nullable Texture texture;

  public OverlayState(Picture picture, int x, int y) {
    this.picture = picture;
    this.x = x;
    this.y = y;
  }

  public Picture picture() {
    return picture;
  }

  public void show(Picture newPicture) {
    picture = newPicture;
  }

  public Texture texture() {
    Texture current = texture;
    if (current == null || current.picture() != picture) {
      current = Texture.sprite(picture);
      texture = current;
    }
    return current;
  }
}
