package org.questwright.ui.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.questwright.lang.ide.assist.Completion;

/** Gives the editor its completions, which it asks for in the background. */
@NonNullByDefault({})
public final class Completer implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return OpenScript.of(viewer.getDocument())
        .flatMap(
            script ->
                script.answer(
                    page ->
                        Optional.of(
                            Completion.at(page, Math.min(offset, page.source().text().length()))
                                .stream()
                                .map(
                                    entry ->
                                        new Proposal(entry, offset - entry.getPrefix().length()))
                                .toList())))
        .orElse(List.of())
        .toArray(ICompletionProposal[]::new);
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
