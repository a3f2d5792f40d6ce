package org.questwright.ui.workspace;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.questwright.model.diagnostic.Location;
import org.questwright.ui.Alerts;

/**
 * Finds the file and text that a {@link Location} names, and shows them in an editor. It also opens
 * views.
 */
public final class Navigation {
  public static final String EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";
  private static final Pattern WORD = Pattern.compile("\\w+|.?");

  private Navigation() {}

  /** Returns the page of the workbench's one window. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Shows a view, in one of the modes of {@link IWorkbenchPage#showView}. */
  public static Optional<IViewPart> view(String id, int mode) {
    try {
      return Optional.of(page().showView(id, null, mode));
    } catch (PartInitException e) {
      Alerts.failure("Cannot Show the View", e);
      return Optional.empty();
    }
  }

  /** Returns the game's file with this path, if it has one. */
  public static Optional<IFile> file(IProject game, String path) {
    IPath relative = IPath.forPosix(path);
    boolean inside = !relative.isAbsolute() && !"..".equals(relative.segment(0));
    return inside && game.findMember(relative) instanceof IFile file
        ? Optional.of(file)
        : Optional.empty();
  }

  /**
   * Returns the characters that a location means: its word if it has no length, or else its line.
   */
  public static Optional<IRegion> region(IDocument text, Location location) {
    try {
      IRegion line = text.getLineInformation(location.line() - 1);
      if (location.column() == 0) {
        return Optional.of(line);
      }
      int start = line.getOffset() + Math.min(location.column() - 1, line.getLength());
      int length = location.length();
      if (length == 0) {
        Matcher word = WORD.matcher(text.get(start, line.getOffset() + line.getLength() - start));
        length = word.lookingAt() ? word.end() : 0;
      }
      return Optional.of(new Region(start, Math.min(length, text.getLength() - start)));
    } catch (BadLocationException noSuchLine) {
      return Optional.empty();
    }
  }

  /**
   * Opens a location's file as text and selects the place. Does nothing if there is no such file.
   */
  public static void show(IWorkbenchPage page, IProject game, Location location) {
    Optional<IFile> file = file(game, location.file());
    if (file.isEmpty()) {
      return;
    }
    try {
      ITextEditor editor =
          Adapters.adapt(IDE.openEditor(page, file.get(), EDITOR), ITextEditor.class);
      if (editor != null && location.line() > 0) {
        region(editor.getDocumentProvider().getDocument(editor.getEditorInput()), location)
            .ifPresent(region -> editor.selectAndReveal(region.getOffset(), region.getLength()));
      }
    } catch (PartInitException e) {
      Alerts.failure("Cannot Open " + location.file(), e);
    }
  }
}
