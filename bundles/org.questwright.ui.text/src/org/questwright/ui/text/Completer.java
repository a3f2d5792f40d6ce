package org.questwright.ui.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.questwright.lang.ide.assist.Completion;

/** Gives the editor its completions, which it asks for in the background. */
@NonNullByDefault({})
public class Completer implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return entriesAt(viewer.getDocument(), offset).stream()
        .map(entry -> new Proposal(entry, offset - entry.getPrefix().length()))
        .toArray(ICompletionProposal[]::new);
  }

  protected @NonNull List<@NonNull ContentAssistEntry> entriesAt(
      @NonNull IDocument document, int offset) {
    return OpenScript.of(document)
        .flatMap(
            script ->
                script.answer(
                    page ->
                        Optional.of(
                            Completion.at(page, Math.min(offset, page.source().text().length())))))
        .orElse(List.of());
  }

  /** The editor would ask for these on the UI thread, so {@link Hints} shows them. */
  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return null;
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[] {'.'};
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
