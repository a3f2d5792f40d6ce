package org.questwright.ui.tree;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.questwright.ui.Icon;
import org.questwright.ui.session.OpenGame;

/**
 * Draws a row: a star if it has unsaved changes, its name, a paler detail, and its picture with a
 * badge for its worst problem.
 */
final class RowLabelProvider extends LabelProvider
    implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
  private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());
  private final Map<IProject, Map<String, Integer>> severities = new HashMap<>();
  private final Map<OpenGame, Set<String>> unsaved = new HashMap<>();

  /** Has the problems and unsaved files looked up again. */
  void forget() {
    severities.clear();
    unsaved.clear();
  }

  @Override
  @NonNullByDefault({})
  public StyledString getStyledText(Object element) {
    GameTreeRow row = (GameTreeRow) element;
    boolean dirty =
        row instanceof GameTreeRow.InGame known
            && unsaved
                .computeIfAbsent(known.game(), game -> game.draft().files().unsaved())
                .stream()
                .anyMatch(row::owns);
    StyledString text = new StyledString((dirty ? "*" : "") + row.label());
    String detail = row.detail();
    return detail.isEmpty() ? text : text.append("  " + detail, StyledString.QUALIFIER_STYLER);
  }

  @Override
  @NonNullByDefault({})
  public Image getImage(Object element) {
    GameTreeRow row = (GameTreeRow) element;
    int severity =
        severities.computeIfAbsent(row.project(), RowLabelProvider::problems).entrySet().stream()
            .filter(file -> row.owns(file.getKey()))
            .mapToInt(Map.Entry::getValue)
            .max()
            .orElse(IMarker.SEVERITY_INFO);
    if (severity < IMarker.SEVERITY_WARNING) {
      return row instanceof GameTreeRow.Item item
          ? item.game().thumbnails().icon(item.thing())
          : row.icon().image();
    }
    Icon badge = severity == IMarker.SEVERITY_ERROR ? Icon.ERROR_BADGE : Icon.WARNING_BADGE;
    return images.create(
        new DecorationOverlayIcon(row.icon().image(), badge.descriptor(), IDecoration.BOTTOM_LEFT));
  }

  @Override
  public void dispose() {
    images.dispose();
    super.dispose();
  }

  private static Map<String, Integer> problems(IProject project) {
    try {
      return Stream.of(project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
          .collect(
              Collectors.toMap(
                  marker -> marker.getResource().getProjectRelativePath().toString(),
                  marker -> marker.getAttribute(IMarker.SEVERITY, 0),
                  Math::max));
    } catch (CoreException removedMeanwhile) {
      return Map.of();
    }
  }
}
