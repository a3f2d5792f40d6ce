package org.questwright.engine.bindings;

import java.util.List;
import org.questwright.engine.bindings.character.CharacterLightApi;
import org.questwright.engine.bindings.character.CharacterSoundApi;
import org.questwright.engine.bindings.common.ActorEnums;
import org.questwright.engine.bindings.dialog.DialogOptionsApi;
import org.questwright.engine.bindings.room.ObjectLightApi;
import org.questwright.engine.bindings.room.ObjectSoundApi;

/** The classes that declare what later versions of AGS added to characters, objects and dialogs. */
final class CastApiClasses {
  static final List<Class<?>> ALL =
      List.of(
          ActorEnums.class,
          CharacterLightApi.class,
          CharacterSoundApi.class,
          ObjectLightApi.class,
          ObjectSoundApi.class,
          DialogOptionsApi.class);

  private CastApiClasses() {}
}
