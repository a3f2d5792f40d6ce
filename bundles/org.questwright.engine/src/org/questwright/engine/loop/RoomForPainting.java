package org.questwright.engine.loop;

import org.questwright.engine.paint.PaintHost;
import org.questwright.engine.room.RoomArt;
import org.questwright.engine.scene.Stage;
import org.questwright.engine.speech.Messages;
import org.questwright.media.Bitmap;
import org.questwright.media.Picture;
import org.questwright.model.project.MaskKind;

/** Gives drawing surfaces and dynamic sprites the room's backgrounds and the screen. */
public final class RoomForPainting implements PaintHost {
  private final RoomArt art;
  private final Stage stage;
  private final Messages messages;

  public RoomForPainting(RoomArt art, Stage stage, Messages messages) {
    this.art = art;
    this.stage = stage;
    this.messages = messages;
  }

  @Override
  public Picture background(int frame) {
    return art.background(frame);
  }

  @Override
  public Picture editBackground(int frame) {
    return art.editBackground(frame);
  }

  @Override
  public Bitmap screenshot() {
    return stage.screenshot();
  }

  @Override
  public String message(int number) {
    return messages.text(number);
  }

  @Override
  public Bitmap screenshot(int layers) {
    return stage.screenshot(layers);
  }

  @Override
  public Picture mask(MaskKind kind, boolean editing) {
    return editing ? art.editMask(kind) : art.paintedMask(kind);
  }
}
