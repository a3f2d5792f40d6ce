package org.questwright.engine.api;

import java.util.List;
import org.questwright.engine.files.FileAccessApi;
import org.questwright.engine.files.FolderApi;
import org.questwright.engine.save.RestoredSaveInfo;
import org.questwright.engine.save.SaveListApi;

/** The API classes for files, lists of saved games, custom properties and the engine itself. */
final class LibraryApiClasses {
  static final List<Class<?>> ALL =
      List.of(
          FileAccessApi.class,
          FolderApi.class,
          SaveListApi.class,
          RestoredSaveInfo.class,
          PropertyApi.class,
          EngineInfoApi.class,
          GameControlApi.class);

  private LibraryApiClasses() {}
}
