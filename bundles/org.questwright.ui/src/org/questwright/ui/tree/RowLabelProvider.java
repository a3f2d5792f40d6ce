package org.questwright.ui.tree;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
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
import org.eclipse.swt.graphics.TextStyle;
import org.questwright.git.GameRepository;
import org.questwright.ui.Icon;
import org.questwright.ui.SwtImages;
import org.questwright.ui.git.ChangesView;
import org.questwright.ui.session.OpenGame;

/**
 * Draws a row: a star if it has unsaved changes, its name, a paler detail, and its picture with a
 * badge for its worst problem.
 */
final class RowLabelProvider extends LabelProvider
    implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
  private static final StyledString.Styler CHANGED =
      new StyledString.Styler() {
        @Override
        @NonNullByDefault({})
        public void applyStyles(TextStyle style) {
          style.foreground = SwtImages.color(SwtImages.CHANGED);
        }
      };

  private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());
  private final Map<IProject, NavigableMap<String, Integer>> severities = new HashMap<>();
  private final Map<OpenGame, NavigableSet<String>> unsaved = new HashMap<>();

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
            && row.firstOwned(
                    unsaved.computeIfAbsent(
                        known.game(), game -> new TreeSet<>(game.draft().files().unsaved())))
                .isPresent();
    StyledString text = new StyledString((dirty ? "*" : "") + row.label());
    if (row instanceof GameTreeRow.InGame known) {
      NavigableMap<String, GameRepository.Change> changes = known.game().git().state().changes();
      row.firstOwned(changes.navigableKeySet())
          .map(changes::get)
          .ifPresent(
              change ->
                  text.append(
                      row instanceof GameTreeRow.Item || row instanceof GameTreeRow.Text
                          ? " ● " + ChangesView.word(change)
                          : " ●",
                      CHANGED));
    }
    String detail = row.detail();
    return detail.isEmpty() ? text : text.append("  " + detail, StyledString.QUALIFIER_STYLER);
  }

  @Override
  @NonNullByDefault({})
  public Image getImage(Object element) {
    GameTreeRow row = (GameTreeRow) element;
    Image plain =
        RowPainter.hasPicture(row)
            ? Icon.BLANK.image()
            : row instanceof GameTreeRow.Item item
                ? item.game().thumbnails().icon(item.thing())
                : row.icon().image();
    NavigableMap<String, Integer> problems =
        severities.computeIfAbsent(row.project(), RowLabelProvider::problems);
    if (row.firstOwned(problems.navigableKeySet()).isEmpty()) {
      return plain;
    }
    boolean error =
        problems.entrySet().stream()
            .anyMatch(file -> file.getValue() == IMarker.SEVERITY_ERROR && row.owns(file.getKey()));
    return images.create(
        new DecorationOverlayIcon(
            plain,
            (error ? Icon.ERROR_BADGE : Icon.WARNING_BADGE).descriptor(),
            IDecoration.BOTTOM_LEFT));
  }

  @Override
  public void dispose() {
    images.dispose();
    super.dispose();
  }

  private static NavigableMap<String, Integer> problems(IProject project) {
    try {
      return Stream.of(project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
          .collect(
              Collectors.toMap(
                  marker -> marker.getResource().getProjectRelativePath().toString(),
                  marker -> marker.getAttribute(IMarker.SEVERITY, 0),
                  Math::max,
                  TreeMap::new));
    } catch (CoreException removedMeanwhile) {
      return Collections.emptyNavigableMap();
    }
  }
}
