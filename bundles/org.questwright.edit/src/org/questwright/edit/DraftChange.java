package org.questwright.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.questwright.media.Mask;

/**
 * The event that tells a draft's listeners what an edit, an undo, a save or another program has
 * changed.
 */
public final class DraftChange {
  final Set<EObject> objects = new HashSet<>();
  final Set<String> files = new HashSet<>();
  final Map<Mask, PixelRect> painted = new HashMap<>();
  boolean structural;
  boolean reloaded;

  DraftChange() {}

  /** Returns the objects whose properties or lists have changed. */
  public Set<EObject> objects() {
    return objects;
  }

  /** Returns the files that have another content now. Painting on a mask does not count. */
  public Set<String> files() {
    return files;
  }

  /** Returns the part of a mask that was painted on. */
  public PixelRect painted(Mask mask) {
    return painted.getOrDefault(mask, PixelRect.EMPTY);
  }

  /** Tells whether anything was added, removed, renamed, renumbered or filed elsewhere. */
  public boolean isStructural() {
    return structural || reloaded;
  }

  /** Tells whether the model was read again, so that all of its objects are new ones. */
  public boolean isReload() {
    return reloaded;
  }

  /** Tells whether nothing has changed but which files are saved. */
  public boolean isIdle() {
    return objects.isEmpty() && files.isEmpty() && painted.isEmpty() && !reloaded;
  }

  public boolean touchesPictures() {
    return files.stream().anyMatch(path -> path.endsWith(".png"));
  }
}
