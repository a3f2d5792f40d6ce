package org.questwright.ui.tree;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;

/** Gives the viewer the rows of the outlines, whose roots are its input. */
@NonNullByDefault({})
final class NodeContent implements ITreeContentProvider {
  @Override
  public Object[] getElements(Object input) {
    return ((List<?>) input).toArray();
  }

  @Override
  public Object[] getChildren(Object element) {
    return ((Node) element).children().toArray();
  }

  @Override
  public Object getParent(Object element) {
    return element instanceof Node node ? node.parent() : null;
  }

  @Override
  public boolean hasChildren(Object element) {
    return !((Node) element).children().isEmpty();
  }
}
