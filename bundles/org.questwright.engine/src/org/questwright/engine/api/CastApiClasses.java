package org.questwright.engine.api;

import java.util.List;

/** The classes that declare what later versions of AGS added to characters, objects and dialogs. */
final class CastApiClasses {
  static final List<Class<?>> ALL =
      List.of(
          CastEnums.class,
          CharacterLightApi.class,
          CharacterSoundApi.class,
          ObjectLightApi.class,
          ObjectSoundApi.class,
          DialogOptionsApi.class);

  private CastApiClasses() {}
}
