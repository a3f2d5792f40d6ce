package org.questwright.ui.session;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.questwright.edit.Draft;
import org.questwright.edit.DraftFiles;
import org.questwright.edit.OpenTexts;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.ProjectLayout;
import org.questwright.ui.Alerts;
import org.questwright.ui.workspace.Navigation;

/**
 * Lets a draft read and change the scripts and translations that are open in text editors, in those
 * editors.
 */
final class TextBuffers implements OpenTexts {
  private final IProject project;
  private final Draft draft;
  private final Opening opening;
  private final Map<IDocument, SharedUndo> undos = new HashMap<>();

  TextBuffers(IProject project, Draft draft) {
    this.project = project;
    this.draft = draft;
    opening = new Opening(draft.files());
    draft.files().follow(this);
    FileBuffers.getTextFileBufferManager().addFileBufferListener(opening);
  }

  void stop() {
    FileBuffers.getTextFileBufferManager().removeFileBufferListener(opening);
  }

  @Override
  public Optional<String> read(String path) {
    return document(path).map(IDocument::get);
  }

  @Override
  public boolean write(String path, String text) {
    Optional<IDocument> document = document(path);
    document.ifPresent(
        open -> undos.computeIfAbsent(open, first -> new SharedUndo(draft, open)).write(text));
    return document.isPresent();
  }

  @Override
  public void discard(String path) {
    IWorkbenchPage page = Navigation.page();
    document(path)
        .ifPresent(
            open ->
                page.closeEditors(
                    page.findEditors(
                        new FileEditorInput(project.getFile(path)),
                        null,
                        IWorkbenchPage.MATCH_INPUT),
                    false));
  }

  boolean isDirty() {
    return dirtyEditors().findAny().isPresent();
  }

  /** Tells whether a script has been typed in since it was saved. Any thread may call this. */
  boolean hasUnsavedScript() {
    return Stream.of(FileBuffers.getTextFileBufferManager().getFileBuffers())
        .filter(IFileBuffer::isDirty)
        .map(IFileBuffer::getLocation)
        .anyMatch(
            file ->
                project.getFullPath().isPrefixOf(file) && ProjectLayout.isScript(file.toString()));
  }

  boolean save() {
    return dirtyEditors().toList().stream()
        .allMatch(editor -> Navigation.page().saveEditor(editor, false));
  }

  private Stream<IEditorPart> dirtyEditors() {
    return Stream.of(Navigation.page().getDirtyEditors())
        .filter(
            editor ->
                editor.getEditorInput() instanceof IFileEditorInput input
                    && input.getFile().getProject().equals(project));
  }

  private Optional<IDocument> document(String path) {
    return !ProjectLayout.isScript(path)
            && !path.endsWith(".trs")
            && !path.endsWith(ProjectLayout.PLAY_THROUGH)
        ? Optional.empty()
        : Optional.ofNullable(
                FileBuffers.getTextFileBufferManager()
                    .getTextFileBuffer(project.getFullPath().append(path), LocationKind.IFILE))
            .map(ITextFileBuffer::getDocument);
  }

  /** Gives a new editor the text that the draft has for its file. */
  private final class Opening extends BufferWatcher {
    private final DraftFiles files;

    Opening(DraftFiles files) {
      this.files = files;
    }

    @Override
    protected void closed(IDocument document) {
      undos.remove(document);
    }

    @Override
    protected void opened(IFile file, IDocument document) {
      try {
        if (file.getProject().equals(project)) {
          files.passToEditor(file.getProjectRelativePath().toString());
        }
      } catch (InputException e) {
        Alerts.failure("Cannot Open " + file.getName(), e);
      }
    }
  }
}
