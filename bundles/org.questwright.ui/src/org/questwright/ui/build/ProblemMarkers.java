package org.questwright.ui.build;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.ui.workspace.Games;
import org.questwright.ui.workspace.Places;

/** Shows diagnostics as markers, in the Problems view and in the editors. */
final class ProblemMarkers {
  private static final String TYPE = "org.questwright.ui.problem";

  /** The workspace refuses an attribute of more than 65,535 bytes. */
  private static final int LONGEST_MESSAGE = 2000;

  private final IProject game;
  private final Map<String, IDocument> texts = new HashMap<>();

  private ProblemMarkers(IProject game) {
    this.game = game;
  }

  static void replace(IProject game, List<Diagnostic> diagnostics) throws CoreException {
    game.deleteMarkers(TYPE, false, IResource.DEPTH_INFINITE);
    ProblemMarkers markers = new ProblemMarkers(game);
    for (Diagnostic diagnostic : diagnostics) {
      markers.add(diagnostic);
    }
  }

  private void add(Diagnostic diagnostic) throws CoreException {
    Location location = diagnostic.location();
    Optional<IFile> file = Places.file(game, location.file());
    String message = (file.isPresent() ? "" : location + ": ") + diagnostic.message();
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(
        IMarker.MESSAGE, message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
    attributes.put(
        IMarker.SEVERITY, diagnostic.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
    if (file.isPresent() && location.line() > 0) {
      attributes.put(IMarker.LINE_NUMBER, location.line());
      attributes.put(
          IMarker.LOCATION,
          "line "
              + location.line()
              + (location.column() > 0 ? ", column " + location.column() : ""));
      Places.region(texts.computeIfAbsent(location.file(), this::read), location)
          .filter(region -> region.getLength() > 0)
          .ifPresent(
              region -> {
                attributes.put(IMarker.CHAR_START, region.getOffset());
                attributes.put(IMarker.CHAR_END, region.getOffset() + region.getLength());
              });
    }
    (file.isPresent() ? file.get() : game).createMarker(TYPE, attributes);
  }

  private IDocument read(String path) {
    try {
      return new Document(Games.folder(game).readText(path));
    } catch (InputException notText) {
      // The marker then has a line, but underlines nothing.
      return new Document();
    }
  }
}
