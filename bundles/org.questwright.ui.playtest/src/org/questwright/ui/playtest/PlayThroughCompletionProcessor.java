package org.questwright.ui.playtest;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.questwright.lang.ide.assist.PlayCompletion;
import org.questwright.model.diagnostic.InputException;
import org.questwright.ui.build.BackgroundCheck;
import org.questwright.ui.text.CompletionProcessor;
import org.questwright.ui.text.OpenScript;

/** Completes the steps of a play-through. */
public final class PlayThroughCompletionProcessor extends CompletionProcessor {
  @Override
  protected List<ContentAssistEntry> entriesAt(IDocument document, int offset) {
    String before = document.get().substring(0, Math.min(offset, document.getLength()));
    try {
      Optional<IFile> file = OpenScript.fileOf(document);
      return file.isEmpty()
          ? List.of()
          : PlayCompletion.after(
              before.substring(before.lastIndexOf('\n') + 1),
              BackgroundCheck.analysis(file.get().getProject()));
    } catch (InputException shownAsProblem) {
      return List.of();
    }
  }
}
