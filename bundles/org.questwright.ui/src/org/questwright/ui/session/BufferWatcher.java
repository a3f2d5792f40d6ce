package org.questwright.ui.session;

import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;

/** Is told when text editors open and close the workspace's files. */
public abstract class BufferWatcher implements IFileBufferListener {
  protected abstract void opened(IFile file, IDocument document);

  protected void closed(IDocument document) {}

  @Override
  public final void bufferCreated(@Nullable IFileBuffer buffer) {
    if (buffer instanceof ITextFileBuffer text
        && text.getLocation() != null
        && ResourcesPlugin.getWorkspace().getRoot().findMember(text.getLocation())
            instanceof IFile file) {
      opened(file, text.getDocument());
    }
  }

  @Override
  public final void bufferDisposed(@Nullable IFileBuffer buffer) {
    if (buffer instanceof ITextFileBuffer text) {
      closed(text.getDocument());
    }
  }

  @Override
  public final void bufferContentAboutToBeReplaced(@Nullable IFileBuffer buffer) {}

  @Override
  public final void bufferContentReplaced(@Nullable IFileBuffer buffer) {}

  @Override
  public final void stateChanging(@Nullable IFileBuffer buffer) {}

  @Override
  public final void dirtyStateChanged(@Nullable IFileBuffer buffer, boolean dirty) {}

  @Override
  public final void stateValidationChanged(@Nullable IFileBuffer buffer, boolean validated) {}

  @Override
  public final void underlyingFileMoved(@Nullable IFileBuffer buffer, @Nullable IPath path) {}

  @Override
  public final void underlyingFileDeleted(@Nullable IFileBuffer buffer) {}

  @Override
  public final void stateChangeFailed(@Nullable IFileBuffer buffer) {}
}
