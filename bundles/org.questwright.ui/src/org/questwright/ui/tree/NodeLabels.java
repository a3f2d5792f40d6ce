package org.questwright.ui.tree;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.questwright.ui.Icon;
import org.questwright.ui.workspace.Places;

/** Draws a row: its name, a paler detail, and an icon with a badge for the worst problem in it. */
final class NodeLabels extends LabelProvider implements IStyledLabelProvider {
  private static final int NO_PROBLEM = -1;

  private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());

  @Override
  @NonNullByDefault({})
  public StyledString getStyledText(Object element) {
    Node node = (Node) element;
    StyledString text = new StyledString(node.label());
    return node.detail().isEmpty()
        ? text
        : text.append("  " + node.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  @NonNullByDefault({})
  public Image getImage(Object element) {
    Node node = (Node) element;
    Image plain = images.create(node.icon().descriptor());
    int severity = node.parent() == null ? severity(node.game()) : severity(node);
    if (severity < IMarker.SEVERITY_WARNING) {
      return plain;
    }
    Icon badge = severity == IMarker.SEVERITY_ERROR ? Icon.ERROR_BADGE : Icon.WARNING_BADGE;
    return images.create(
        new DecorationOverlayIcon(plain, badge.descriptor(), IDecoration.BOTTOM_LEFT));
  }

  @Override
  public void dispose() {
    images.dispose();
    super.dispose();
  }

  /** A row for a part of a file gets no badge, as the problem may be in another part. */
  private static int severity(Node node) {
    int own =
        node.target()
            .filter(place -> place.line() == 0)
            .flatMap(place -> Places.file(node.game(), place.file()))
            .map(NodeLabels::severity)
            .orElse(NO_PROBLEM);
    return node.children().stream().mapToInt(NodeLabels::severity).reduce(own, Math::max);
  }

  private static int severity(IResource resource) {
    try {
      return resource.findMaxProblemSeverity(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE);
    } catch (CoreException removedMeanwhile) {
      return NO_PROBLEM;
    }
  }
}
