package org.questwright.ui.build;

import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;

/** How much of a game must be looked at again after its files have changed, least first. */
enum Change {
  NOTHING,
  SCRIPTS,
  EVERYTHING;

  private static final Set<String> SCRIPT_EXTENSIONS = Set.of("asc", "ash", "dialog");

  static Change of(IResourceDelta delta) {
    IResource resource = delta.getResource();
    if (resource instanceof IFile) {
      return ofFile(delta);
    }
    Change most = NOTHING;
    for (IResourceDelta child : delta.getAffectedChildren()) {
      // Hidden files are those of Eclipse, git and the like.
      Change change = child.getResource().getName().startsWith(".") ? NOTHING : of(child);
      most = change.compareTo(most) > 0 ? change : most;
    }
    return most;
  }

  private static Change ofFile(IResourceDelta delta) {
    if (delta.getKind() != IResourceDelta.CHANGED) {
      return EVERYTHING;
    }
    if ((delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) == 0) {
      return NOTHING;
    }
    String extension = delta.getResource().getFileExtension();
    return extension != null && SCRIPT_EXTENSIONS.contains(extension) ? SCRIPTS : EVERYTHING;
  }
}
