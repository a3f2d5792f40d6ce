package org.questwright.engine.bindings;

import java.util.List;
import org.questwright.engine.bindings.file.FileAccessApi;
import org.questwright.engine.bindings.file.FolderApi;
import org.questwright.engine.bindings.game.GameControlApi;
import org.questwright.engine.bindings.game.PropertyApi;
import org.questwright.engine.bindings.game.SaveListApi;
import org.questwright.engine.bindings.system.EngineInfoApi;
import org.questwright.engine.save.RestoredSaveInfo;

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
