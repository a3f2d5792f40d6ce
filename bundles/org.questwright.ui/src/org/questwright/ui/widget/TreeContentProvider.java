package org.questwright.ui.widget;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;

/**
 * Gives a tree viewer its rows from two functions. The viewer's input is the parent of the top
 * rows.
 */
public record TreeContentProvider(
    Function<Object, List<?>> children, Function<Object, Optional<?>> parent)
    implements ITreeContentProvider {
  @Override
  @NonNullByDefault({})
  public Object[] getElements(Object input) {
    return getChildren(input);
  }

  @Override
  @NonNullByDefault({})
  public Object[] getChildren(Object element) {
    return children.apply(element).toArray();
  }

  @Override
  @NonNullByDefault({})
  public Object getParent(Object element) {
    Optional<?> found = parent.apply(element);
    return found.isPresent() ? found.get() : null;
  }

  @Override
  @NonNullByDefault({})
  public boolean hasChildren(Object element) {
    return !children.apply(element).isEmpty();
  }
}
