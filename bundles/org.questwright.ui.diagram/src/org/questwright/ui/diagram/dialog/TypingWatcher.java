package org.questwright.ui.diagram.dialog;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Widget;
import org.questwright.model.project.ProjectLayout;
import org.questwright.ui.session.BufferWatcher;
import org.questwright.ui.widget.UiThread;

/**
 * Tells of every keystroke in a game's scripts and dialogs, and of every such editor that closes,
 * while a widget lives.
 */
final class TypingWatcher extends BufferWatcher implements IDocumentListener {
  private final IProject project;
  private final UiThread changed;
  private final Set<IDocument> documents = ConcurrentHashMap.newKeySet();

  TypingWatcher(IProject project, Widget owner, Runnable listener) {
    this.project = project;
    changed = new UiThread(owner, listener);
    ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
    Stream.of(buffers.getFileBuffers()).forEach(this::bufferCreated);
    buffers.addFileBufferListener(this);
    owner.addDisposeListener(
        event -> {
          buffers.removeFileBufferListener(this);
          documents.forEach(document -> document.removeDocumentListener(this));
        });
  }

  @Override
  protected void opened(IFile file, IDocument document) {
    if (file.getProject().equals(project)
        && ProjectLayout.isScript(file.getName())
        && documents.add(document)) {
      document.addDocumentListener(this);
    }
  }

  @Override
  protected void closed(IDocument document) {
    if (documents.remove(document)) {
      changed.request();
    }
  }

  @Override
  public void documentAboutToBeChanged(@Nullable DocumentEvent event) {}

  @Override
  public void documentChanged(@Nullable DocumentEvent event) {
    changed.request();
  }
}
