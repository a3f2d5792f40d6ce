package org.questwright.engine.loop;

import org.questwright.engine.paint.PaintHost;
import org.questwright.engine.roomdata.RoomGraphics;
import org.questwright.engine.scene.FrameComposer;
import org.questwright.engine.speech.Messages;
import org.questwright.media.Bitmap;
import org.questwright.media.Picture;
import org.questwright.model.project.MaskKind;

/** Gives drawing surfaces and dynamic sprites the room's backgrounds and the screen. */
public final class RoomForPainting implements PaintHost {
  private final RoomGraphics graphics;
  private final FrameComposer frameComposer;
  private final Messages messages;

  public RoomForPainting(RoomGraphics graphics, FrameComposer frameComposer, Messages messages) {
    this.graphics = graphics;
    this.frameComposer = frameComposer;
    this.messages = messages;
  }

  @Override
  public Picture background(int frame) {
    return graphics.background(frame);
  }

  @Override
  public Picture editBackground(int frame) {
    return graphics.editBackground(frame);
  }

  @Override
  public Bitmap screenshot() {
    return frameComposer.screenshot();
  }

  @Override
  public String message(int number) {
    return messages.text(number);
  }

  @Override
  public Bitmap screenshot(int layers) {
    return frameComposer.screenshot(layers);
  }

  @Override
  public Picture mask(MaskKind kind, boolean editing) {
    return editing ? graphics.editMask(kind) : graphics.paintedMask(kind);
  }
}
