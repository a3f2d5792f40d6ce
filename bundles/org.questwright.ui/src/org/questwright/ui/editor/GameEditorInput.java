package org.questwright.ui.editor;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.questwright.ui.Icon;

/**
 * The input of a {@link GameEditor}: a game and a subject. It is stored from one start of the
 * workbench to the next.
 */
public record GameEditorInput(IProject project, String key)
    implements IEditorInput, IPersistableElement {
  private static final String PROJECT = "project";
  private static final String KEY = "key";

  /** Restores the inputs of the editors that were open when the workbench was closed. */
  public static final class Factory implements IElementFactory {
    @Override
    @NonNullByDefault({})
    public IAdaptable createElement(IMemento memento) {
      return new GameEditorInput(
          ResourcesPlugin.getWorkspace().getRoot().getProject(memento.getString(PROJECT)),
          memento.getString(KEY));
    }
  }

  @Override
  public boolean exists() {
    return project.isAccessible();
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icon.GAME.descriptor();
  }

  @Override
  public String getName() {
    return key;
  }

  @Override
  public String getToolTipText() {
    return project.getName();
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public String getFactoryId() {
    return "org.questwright.ui.topics";
  }

  @Override
  @NonNullByDefault({})
  public void saveState(IMemento memento) {
    memento.putString(PROJECT, project.getName());
    memento.putString(KEY, key);
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return type.cast(type == IResource.class ? project : null);
  }
}
