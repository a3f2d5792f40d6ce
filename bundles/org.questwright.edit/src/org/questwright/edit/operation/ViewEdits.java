package org.questwright.edit.operation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.questwright.edit.Draft;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Frame;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.Loop;

/** Changes the loops and frames of views. Each method is one edit. */
public record ViewEdits(Draft draft) {
  /** Adds a frame for each sprite to the end of a loop. */
  public List<Frame> append(Loop loop, List<Integer> sprites) throws InputException {
    List<Frame> frames = new ArrayList<>();
    for (int sprite : sprites) {
      frames.add(GameFactory.eINSTANCE.createFrame());
      frames.get(frames.size() - 1).setImage(sprite);
    }
    draft.edit("Add Frames", () -> loop.getFrames().addAll(frames));
    return frames;
  }

  /** Mirrors frames, or turns mirrored ones back. */
  public void flip(List<Frame> frames) throws InputException {
    draft.edit("Flip Frames", () -> frames.forEach(frame -> frame.setFlipped(!frame.isFlipped())));
  }

  /** Gives a loop the mirrored frames of another, as for walking the other way. */
  public void mirror(Loop source, Loop target) throws InputException {
    List<Frame> copies = List.copyOf(EcoreUtil.copyAll(source.getFrames()));
    draft.edit(
        "Mirror Loop",
        () -> {
          target.getFrames().clear();
          target.getFrames().addAll(copies);
          flip(copies);
        });
  }
}
