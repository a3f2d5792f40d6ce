package org.questwright.compiler.memo;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.ProjectFiles;
import org.questwright.model.project.ProjectLayout;

/** A project's files, with the texts of its scripts cached until they are said to have changed. */
public final class CachedFiles implements ProjectFiles {
  private final ProjectFiles files;
  private final Map<String, String> texts = new ConcurrentHashMap<>();
  private final Map<String, Boolean> present = new ConcurrentHashMap<>();

  public CachedFiles(ProjectFiles files) {
    this.files = files;
  }

  /** Forgets a file, and tells whether it was a script that is still there. */
  public boolean forget(String path) {
    present.remove(path);
    return texts.remove(path) != null && files.exists(path);
  }

  public void forgetAll() {
    texts.clear();
    present.clear();
  }

  @Override
  public boolean exists(String path) {
    return ProjectLayout.isScript(path)
        ? present.computeIfAbsent(path, files::exists)
        : files.exists(path);
  }

  @Override
  public byte[] read(String path) throws InputException {
    return files.read(path);
  }

  @Override
  public List<String> list(String folder) throws InputException {
    return files.list(folder);
  }

  @Override
  public String readText(String path) throws InputException {
    String text = texts.get(path);
    if (text == null) {
      text = files.readText(path);
      if (ProjectLayout.isScript(path)) {
        texts.put(path, text);
      }
    }
    return text;
  }
}
